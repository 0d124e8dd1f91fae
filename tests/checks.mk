# `make test`, and the checks that need more than a C compiler. tests/README.md describes each.
.PHONY: test lint sanitize outputs fuzz compilers embedding firmware threads promises coverage mutants audit

TESTS = $(sort $(wildcard tests/test_*.c tests/test_*.sh))
TEST_PROGRAMS = $(patsubst %.c,$(BUILD)/%,$(filter %.c,$(TESTS)))
RUN = EMULATOR='$(EMULATOR)' OCN=$(BUILD)/ocn sh tests/run.sh

$(BUILD)/libsupport.a: $(call objects,$(wildcard tests/support/*.c))
$(TEST_PROGRAMS): %: %.o $(BUILD)/libsupport.a $(BUILD)/libio.a $(BUILD)/libocn.a
	$(LINK) $^ -lm -o $@

# The README's example is its block marked "c", and what it prints is the next one marked "text".
$(BUILD)/example.c $(BUILD)/example.text: $(BUILD)/example.%: README.md
	@mkdir -p $(@D)
	@sed -n '/^```c$$/,$$p' $< | sed -n '/^```$*$$/,$$p' | sed -n '1d; /^```/q; p' >$@

$(BUILD)/v1-example.c: tests/samples/v1-example.txt
	@mkdir -p $(@D) && cp $< $@

$(BUILD)/example $(BUILD)/v1-example: %: %.c $(BUILD)/libocn.a
	$(COMPILE) $(LDFLAGS) $^ -lm -o $@

test: all $(TEST_PROGRAMS) $(BUILD)/example $(BUILD)/v1-example $(BUILD)/example.text
	@$(RUN) $(TEST_PROGRAMS) $(filter %.sh,$(TESTS))

# A file is looked at again only when it, a header that it includes, or the settings change.
C_FILES = $(wildcard $(FOLDERS:=/*.c) $(FOLDERS:=/*.h))
lint: $(patsubst %.c,$(BUILD)/%.linted,$(filter %.c,$(C_FILES)))
	@clang-format --dry-run --Werror $(C_FILES)

$(BUILD)/%.linted: %.c .clang-tidy
	@mkdir -p $(@D)
	@$(CC) -std=c99 $(WARNINGS) -Werror -Isrc -fsyntax-only -MD -MF $@.d -MT $@ $<
	@clang-tidy --quiet $< -- -std=c99 -Isrc -fno-caret-diagnostics
	@cppcheck --quiet --error-exitcode=1 --enable=warning,style,performance,portability \
	    --inline-suppr --std=c99 -Isrc $<
	@touch $@

sanitize:
	@$(MAKE) -s BUILD=$(BUILD)/sanitize test \
	    CFLAGS='-O1 -g1 -fsanitize=address,undefined,float-cast-overflow -fno-sanitize-recover=all'

outputs: all
	@$(RUN) tests/outputs.sh

# A short seeded run of every harness; `make fuzz FUZZ_SECONDS=600` is a long one.
fuzz:
	@BUILD=$(BUILD) sh tests/fuzz/run.sh $(FUZZ_SECONDS)

# Each compiler runs the tests, and then the builds read one another's certificates.
COMPILERS = clang tcc musl-gcc gcc-m32
compilers: all $(addprefix with-,$(COMPILERS))
	@BUILDS='$(abspath $(BUILD)/ocn $(COMPILERS:%=$(BUILD)/%/ocn))' EMULATOR_32=$(EMULATOR_32) \
	    $(RUN) tests/compilers.sh tests/unsafe.sh

with-%: FORCE
	@$(MAKE) -s BUILD=$(BUILD)/$* CC=$* CPPFLAGS=-Werror test

# The code of tcc, and any under QEMU, is some ten times slower, and is spared the longest solves.
SLOW_TESTS = $(patsubst %,tests/test_%.c,ascent rules tasks)
with-tcc: FORCE
	@$(MAKE) -s BUILD=$(BUILD)/tcc CC=tcc CPPFLAGS=-Werror test \
	    TESTS='$(filter-out $(SLOW_TESTS),$(TESTS))'

# Some kernels run no 32-bit programs. QEMU does, but slowly, and without the newest vector units.
EMULATOR_32 = $(shell /lib/ld-linux.so.2 --version >/dev/null 2>&1 || echo qemu-i386)
with-gcc-m32: FORCE
	@$(MAKE) -s BUILD=$(BUILD)/gcc-m32 CC='gcc -m32' CPPFLAGS=-Werror test $(if $(EMULATOR_32), \
	    EMULATOR=$(EMULATOR_32) CFLAGS=-O2 \
	    TESTS='$(filter-out $(SLOW_TESTS) tests/test_paper.c tests/test_solve.c,$(TESTS))')

embedding: amalgamation $(BUILD)/example.c $(BUILD)/example.text
	@$(RUN) tests/embedding.sh

firmware: $(BUILD)/ocn
	@BUILD=$(BUILD) sh tests/firmware/run.sh

$(BUILD)/tests/threads: %: %.o $(call objects,src/cli/threads.c src/cli/system.c) \
    $(BUILD)/libsupport.a $(BUILD)/libocn.a
	$(LINK) $^ -lm -pthread -o $@

threads:
	@$(MAKE) -s BUILD=$(BUILD)/races CFLAGS='-O1 -g1 -fsanitize=thread' all $(BUILD)/races/tests/threads
	@OCN=$(BUILD)/races/ocn sh tests/run.sh $(BUILD)/races/tests/threads tests/test_threads.sh

promises: all
	@$(RUN) tests/promises.sh

coverage:
	@rm -f $(CORE:%.c=$(BUILD)/coverage/%.gcda)
	@$(MAKE) -s BUILD=$(BUILD)/coverage CC=gcc CFLAGS='-Og --coverage' test
	@gcov -t $(CORE:%.c=$(BUILD)/coverage/%.o) | awk -f tests/coverage.awk

AUDIT_SECONDS = 600
audit: $(BUILD)/tests/test_climb
	@$< $(AUDIT_SECONDS) $(AUDIT_SEED)

mutants:
	@BUILD=$(BUILD) sh tests/mutants.sh
