# `make bench` runs every part, and `make bench PARTS="kernels sdplib" DATA=folder` some.
PARTS = gaps milp scale rules reading rank-one random results steps subproblem growth sdplib kernels
BENCH_TOOLS = $(addprefix $(BUILD)/bench/,$(filter-out kernels,$(basename $(notdir $(wildcard bench/*.c)))))
OPENBLAS = -lopenblas

$(BENCH_TOOLS): %: %.o $(BUILD)/libio.a $(BUILD)/libocn.a
	$(LINK) $^ -lm -o $@

# Without OpenBLAS this program is left out, and its part says so.
$(BUILD)/bench/kernels: %: %.o $(BUILD)/libocn.a
	@if echo 'int main(void) { return 0; }' | $(LINK) -xc - $(OPENBLAS) -o $@ 2>/dev/null; then \
	    $(LINK) $^ $(OPENBLAS) -lm -o $@; fi

.PHONY: bench
bench: all $(BENCH_TOOLS) $(BUILD)/bench/kernels
	@BUILD='$(BUILD)' sh bench/run.sh $(PARTS)

# The table of buffer sizes in src/README.md.
.PHONY: memory
memory: $(BUILD)/bench/memory
	@$<
