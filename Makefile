BUILD = build
PREFIX ?= /usr/local

# Plain `make` tunes for this machine, with each flag that the compiler takes. CFLAGS replaces them.
accepted = $(shell echo 'int x;' | $(CC) -Werror $(1) -E - >/dev/null 2>&1 && echo $(1))
TUNING = -march=native -mprefer-vector-width=512 -ffp-contract=fast -fno-math-errno -fno-trapping-math
ifeq ($(origin CFLAGS),undefined)
CFLAGS := -O3 $(foreach flag,$(TUNING),$(call accepted,$(flag)))
endif
WARNINGS = -pedantic -Wall -Wextra -Wconversion -Wshadow -Wstrict-prototypes -Wmissing-prototypes -Wvla
COMPILE = $(CC) -std=c99 $(WARNINGS) -Isrc $(CPPFLAGS) $(CFLAGS)
LINK = $(CC) $(CFLAGS) $(LDFLAGS)

FOLDERS = src src/* src/io/* tests tests/* bench
IO = $(sort $(wildcard src/io/*/*.c))
CLI = $(sort $(wildcard src/cli/*.c))
CORE = $(filter-out $(CLI),$(sort $(wildcard src/*/*.c)))
objects = $(patsubst %.c,$(BUILD)/%.o,$(1))

.PHONY: all demo install amalgamation clean FORCE
.DELETE_ON_ERROR:

all: $(BUILD)/ocn $(BUILD)/libocn.a

# Another compiler or other flags rebuild everything, but a plain `make install` takes what is built.
ifneq ($(MAKECMDGOALS) $(origin CC) $(origin CFLAGS),install default file)
$(BUILD)/flags: FORCE
endif
$(BUILD)/flags: export FLAGS = $(COMPILE) $(LDFLAGS)
$(BUILD)/flags:
	@mkdir -p $(@D) && [ "$$(cat $@ 2>/dev/null)" = "$$FLAGS" ] || printf '%s\n' "$$FLAGS" >$@

$(BUILD)/%.o: %.c $(BUILD)/flags
	@mkdir -p $(@D)
	$(COMPILE) -MD -MF $(@:.o=.d) -c $< -o $@

$(BUILD)/libocn.a: $(call objects,$(CORE))
$(BUILD)/libio.a: $(call objects,$(IO))
$(BUILD)/%.a:
	@rm -f $@
	$(AR) qcs $@ $^

$(BUILD)/ocn: $(call objects,$(CLI)) $(BUILD)/libio.a $(BUILD)/libocn.a
	$(LINK) $^ -lm $(call accepted,-pthread) -o $@

demo: $(BUILD)/ocn
	$(BUILD)/ocn solve data/airports.csv --degrees data/airports.degrees.csv --effort 0.15 \
	    -o $(BUILD)/airports.svg --certificate $(BUILD)/airports.cert
	$(BUILD)/ocn verify data/airports.csv $(BUILD)/airports.cert

# $(call put,MODE,FILE,FOLDER) installs one file. Removing it first spares a copy that is running.
put = to='$(DESTDIR)$(PREFIX)/$(3)/$(notdir $(2))' && umask 022 && mkdir -p "$${to%/*}" && \
    rm -f "$$to" && cp $(2) "$$to" && chmod $(1) "$$to" && echo "$$to"

install: all
	@rm -f $(BUILD)/ocn.pc && { echo 'prefix=$(PREFIX)' && cat src/ocn.pc.in && \
	    sed -n 's/^.define OCN_VERSION "\(.*\)"/Version: \1/p' src/ocn.h; } >$(BUILD)/ocn.pc
	@$(call put,755,$(BUILD)/ocn,bin)
	@$(call put,644,$(BUILD)/libocn.a,lib)
	@$(call put,644,src/ocn.h,include)
	@$(call put,644,$(BUILD)/ocn.pc,lib/pkgconfig)
	@$(call put,644,src/cli/ocn.1,share/man/man1)

amalgamation: $(BUILD)/ocn.c $(BUILD)/ocn.h

$(BUILD)/ocn.c: src/amalgamate.awk $(CORE) $(wildcard src/*.h src/*/*.h)
	@mkdir -p $(@D)
	@awk -f $< $(CORE) >$@

$(BUILD)/ocn.h: src/ocn.h
	@mkdir -p $(@D)
	cp $< $@

clean:
	rm -rf $(BUILD)

include tests/checks.mk bench/bench.mk

# Each object depends on its headers. One that has since been removed is no error.
-include $(wildcard $(FOLDERS:%=$(BUILD)/%/*.d))
%.h: ;
