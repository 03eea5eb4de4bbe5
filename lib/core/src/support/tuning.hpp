// Every value that trades time, memory and the proof's size against each other. None of them affects soundness.
// After each meaning come, in brackets, the benchmark's families that it serves.
#pragma once

#include <array>
#include <chrono>
#include <cstddef>
#include <cstdint>

namespace covrad::tuning {

// Threads

/// Below this many points a search's task is over before another thread has woken. [the batch audit]
inline constexpr std::size_t least_points_for_threads = 256;
/// The points in one task of a pass: where each may need exact arithmetic [ring], where each takes some tens of
/// operations, and where each takes a few. [slow, fast, fleet]
inline constexpr std::size_t points_per_heavy_task = 1 << 12;
inline constexpr std::size_t points_per_task = 1 << 14;
inline constexpr std::size_t points_per_light_task = 1 << 15;
/// The boxes halved depth first against one radius: at first two, and one more for each so many that are done; past the
/// next number, one more for each so many. Early boxes improve the radius most. [mixed; crawl, plateau]
inline constexpr std::size_t early_batch_growth = 2;
inline constexpr std::size_t usual_box_batch = 32;
inline constexpr std::size_t late_batch_growth = 8;
/// The most parked cells settled against one radius. [grid]
inline constexpr std::size_t largest_exact_batch = 256;

// Weighted centers

/// A pass over the sites keeps the worst violator of each of this many runs. [fast, ring]
inline constexpr std::size_t violator_runs = 256;
/// Passes that pivot on the worst violators, before the randomized method takes over. [none needs more than four]
inline constexpr int greedy_passes = 16;
/// In many dimensions, a smaller relative excess of the worst violator is magnified to this for a guess. [ring in 20-D]
inline constexpr double magnified_excess = 0x1p-18;
/// Outside the plane, the radii where a few points' spheres meet that are tried between two bisections, and the
/// bisections of a guess in doubles. [fast in space]
inline constexpr int meetings_per_bisection = 3;
inline constexpr int most_guessed_bisections = 16;
/// Under a polytope or Lp, the tangent planes that a weighted center keeps, the rounds of them for a guess in doubles
/// or for each bit of a gap, and the pivots of a round if they are not exact. [fleet under L1.5]
inline constexpr std::size_t kept_tangents = 96;
inline constexpr std::size_t guessed_rounds = 60;
inline constexpr std::size_t rounds_per_bit = 8;
inline constexpr std::size_t rounded_pivots = 24;
/// Under Lp, `decide` squares its gap down to this before it gives up.
inline constexpr const char* least_deciding_gap = "1e-60";
/// Ranking samples every so many sites to leave out the middle ones, and keeps this many spare samples. [fleet]
inline constexpr std::size_t ranking_stride = 64;
inline constexpr std::size_t ranking_spare = 8;
/// With fewer sites than this for each level, ranking sorts rather than selects. [fleet with k = n]
inline constexpr std::size_t sites_per_selection = 8;
/// Each round of local search costs several passes over the sites, and gains less than the one before. [fast]
inline constexpr int most_polish_rounds = 4;
/// Polishing costs about as much as this many boxes, and one more for each so many points. [crawl, fast]
inline constexpr std::size_t boxes_per_polish = 256;
inline constexpr std::size_t points_per_box = 64;
/// So many nodes made depth first cost as much as one such box. [crawl]
inline constexpr std::size_t nodes_per_box = 16;

// Counting

/// The most points in a leaf of the k-d tree. [crawl, plateau]
inline constexpr std::uint32_t points_per_leaf = 40;
/// A band gathers the keys of up to this many ranks, if that serves more than so many levels, once so many steps in a
/// row have each passed fewer ranks than a short step. [fleet with k = n]
inline constexpr std::size_t band_size = 8192;
inline constexpr std::size_t levels_per_band = 16;
inline constexpr int short_steps_before_band = 2;
inline constexpr std::size_t short_step = 512;
/// A band's buckets hold about this many keys, and larger ones than the next are kept sorted. [fleet with k = n; ring]
inline constexpr double keys_per_bucket = 4;
inline constexpr std::ptrdiff_t small_bucket = 32;
/// Selection bisects until this few keys are left, or for so many steps. [slow; ring]
inline constexpr std::size_t few_keys = 256;
inline constexpr int most_bisections = 100;
/// Sorting spreads keys over buckets until runs are this short, at most so many times over. [mixed; warehouse]
inline constexpr std::size_t short_run = 12;
inline constexpr int most_spreads = 3;

// Halving in doubles

/// With more levels, a large box is first left to its parent's tightest. [fleet with k = n]
inline constexpr std::size_t many_levels = 64;
/// A box is halved depth first once its generation has more open boxes than this, or once its tightest level has so
/// few undecided sites, and all levels together no more than a short list. [mixed; warehouse; slow]
inline constexpr std::size_t crowded_generation = 128;
inline constexpr std::size_t few_undecided = 8;
inline constexpr std::size_t short_list = 4096;
/// A box goes on with its parent's level alone if its middle lacks one in so many of the undecided sites, and at least
/// the next number. With a smaller lack, boxes trail along one disk's border. [plateau; warehouse]
inline constexpr std::size_t soon_share = 8;
inline constexpr std::size_t soon_lack = 4;
/// It does so for at most this many halvings in a row, since copies of a point are a large lack on one border. [mixed]
inline constexpr std::size_t soon_halvings = 16;
/// The most that a floor from the k-d tree is below the radius, as a share of it. [mixed]
inline constexpr double widest_margin = 0x1p-7;
/// Halving may spend this many cuts on a box, and one more for each unit of intricacy. [warehouse; rim]
inline constexpr std::size_t cuts_before_parking = 24;
/// Above the plane it may spend this many times more, or for an intricate box up to the next. [warehouse in space]
inline constexpr double spatial_cuts_factor = 4;
inline constexpr double most_cuts_factor = 256;
/// So many parts that are too small for doubles use up the cuts of a box that is no more intricate. [two far clusters]
inline constexpr std::size_t trail_of_small_boxes = 8;
/// A box is parked in place of a part of it, if it is less than this many times as intricate. [rim]
inline constexpr double parked_growth = 1.5;

// The exact phase

/// A cell with more corners than this, by dimension, is halved between two cuts of carving. [rim]
inline constexpr std::array<std::size_t, 5> many_corners{0, 2, 7, 32, 128};
/// So few disks are carved at once, with no more halving. [grid]
inline constexpr std::size_t few_disks = 16;
/// Halving makes progress when it sheds one in so many of the disks. [ring]
inline constexpr std::size_t exact_progress = 5;
/// The halvings without progress, and the stalls among them, after which a cell is carved. Long lists get more, since
/// points that are cocircular to within rounding separate late and are slow to carve. [grid; ring]
inline constexpr int most_exact_idle = 6;
inline constexpr int most_exact_stalls = 3;
inline constexpr std::size_t long_list = 256;
inline constexpr int most_idle_with_long_list = 64;
inline constexpr int most_stalls_with_long_list = 6;
/// Disks this many binary orders below the cell's size are left to halving. [clusters beside a far point]
inline constexpr long speck_orders = 8;
/// A local frame is kept until the cell is this small in it. [ring]
inline constexpr double least_outline = 0x1p-20;
/// The checker is given witnesses where it would otherwise test more disks than this exactly, unless it needs more
/// witnesses than it would test disks, or than the next. [ring]
inline constexpr std::size_t many_close_disks = 128;
inline constexpr std::size_t most_witnesses = 4096;

// Stopping and progress

/// Cheap steps between two looks at the clock. [ring]
inline constexpr std::size_t steps_per_poll = 1024;
inline constexpr std::size_t cuts_per_poll = 4;
/// The work that a stopped call may still do for a weighted center, in filtered tests of a point: a few tenths of a
/// second. An exact step on L limbs counts as the first of the next two, plus L^1.5 times the second. [fast; 1e±1900]
inline constexpr std::size_t work_after_stop = 1 << 26;
inline constexpr std::size_t work_per_exact_step = 1000;
inline constexpr std::size_t work_per_limb = 30;
/// The time spent on the lower bound of a progress report, and of a stopped run. [plateau]
inline constexpr std::chrono::milliseconds time_for_progress{15};
inline constexpr std::chrono::milliseconds time_for_final_bound{200};
/// The cuts that such a bound may add to a tree that has none yet. [1e±1900]
inline constexpr std::size_t cuts_for_first_bound = 16;

}  // namespace covrad::tuning
