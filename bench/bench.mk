# `make bench` runs every part, and `make bench PARTS="kernels sdplib" DATA=folder` some.
PARTS = gaps effort milp metis scale rules reading rank-one random results steps subproblem growth sdplib kernels
BENCH_TOOLS = $(addprefix $(BUILD)/bench/,$(filter-out kernels metis,$(basename $(notdir $(wildcard bench/*.c)))))
OPENBLAS = -lopenblas
METIS = -l:libmetis.so.5

$(BENCH_TOOLS): %: %.o $(BUILD)/libio.a $(BUILD)/libocn.a
	$(LINK) $^ -lm -o $@

# Without its library such a program is left out, and its part says so.
PEER_TOOLS = $(BUILD)/bench/kernels $(BUILD)/bench/metis
$(BUILD)/bench/kernels: PEER = $(OPENBLAS)
$(BUILD)/bench/metis: PEER = $(METIS)
$(PEER_TOOLS): %: %.o $(BUILD)/libio.a $(BUILD)/libocn.a
	@if echo 'int main(void) { return 0; }' | $(LINK) -xc - $(PEER) -o $@ 2>/dev/null; then \
	    $(LINK) $^ $(PEER) -lm -o $@; fi

.PHONY: bench
bench: all $(BENCH_TOOLS) $(PEER_TOOLS)
	@BUILD='$(BUILD)' sh bench/run.sh $(PARTS)

# The table of buffer sizes in src/README.md.
.PHONY: memory
memory: $(BUILD)/bench/memory
	@$<
