// Sweeps sites of a dense graph one after another, for a population too small to occupy a GPU with its words alone. A
// work-group takes one word. Each of its work-items sums a slice of a site's bonds for one lane, exactly.

#define SLICES 4

#define DENSE_TABLES global const Site *sites, global const Bond *bonds, global const long *exact_sizes

INLINED void update_dense(SWEEP, DENSE_TABLES, Blocks blocks, local long *sums, local uint *halves) {
    int self = (int) get_local_id(0);
    int team = (int) get_local_size(0);
    int replica = (first_item + (int) get_group_id(0)) * LANES;
    Sweep sweep = VIEW(replica);
    uint flipped = 0;
    FOR_SITES(k, 0) {
        Site site = sites[k];
        ulong spin = blocks.are_used ? 0 : sweep.column[(size_t) site.row * TILE];
        for (int task = self; task < SLICES * LANES; task += team) {
            long d = 0;
            for (int b = site.first_bond + task / LANES; b < site.end_bond; b += SLICES) {
                int link = bonds[b].link;
                ulong inner = blocks.are_used ? sweep.column[(size_t) blocks.bond_rows[b] * TILE] : spin;
                ulong lanes = inner ^ sweep.column[row_of(link) * TILE] ^ (ulong) (link >> 31);
                long is_broken = -(long) (lanes >> task % LANES & 1);
                d += (exact_sizes[b] ^ is_broken) - is_broken;
            }
            sums[task] = d;
        }
        if (self == 0) {
            halves[0] = 0;
            halves[1] = 0;
        }
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
        for (int lane = self; lane < LANES; lane += team) {
            long d = 0;
            for (int slice = 0; slice < SLICES; slice++) {
                d += sums[slice * LANES + lane];
            }
            if (lane_flips(&sweep, lane, draw_of(&sweep, lane, site.row), d)) {
                atomic_or(halves + lane / 32, 1U << lane % 32);
            }
        }
        barrier(CLK_LOCAL_MEM_FENCE);
        if (self == 0) {
            ulong flips = upsample(halves[1], halves[0]);
            if (blocks.are_used) {
                FOR_MEMBERS(m, k) {
                    sweep.column[(size_t) blocks.members[m] * TILE] ^= flips;
                }
            } else {
                sweep.column[(size_t) site.row * TILE] = spin ^ flips;
            }
            flipped += sweep.counts_flips ? (uint) popcount(flips & lanes_before(replicas - replica)) : 0;
        }
        barrier(CLK_LOCAL_MEM_FENCE | CLK_GLOBAL_MEM_FENCE);
    }
    add_atomically(flip_counter, 0, flipped);
}

kernel void sweep_dense(SWEEP, DENSE_TABLES) {
    local long sums[SLICES * LANES];
    local uint halves[2];
    update_dense(SWEEP_NAMES, sites, bonds, exact_sizes, WITHOUT_BLOCKS, sums, halves);
}

kernel void flip_blocks_dense(SWEEP, DENSE_TABLES, BLOCKS) {
    local long sums[SLICES * LANES];
    local uint halves[2];
    update_dense(SWEEP_NAMES, sites, bonds, exact_sizes, WITH_BLOCKS, sums, halves);
}
