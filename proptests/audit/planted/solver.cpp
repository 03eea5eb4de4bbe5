// A solver in doubles for `covrad stress` to find fault with: planted-solver correct|greedy|tolerance|welzl [fixed]
#include <algorithm>
#include <cmath>
#include <iomanip>
#include <iostream>
#include <limits>
#include <string_view>
#include <vector>

#include "covrad/io/read.hpp"

namespace {

struct Site {
  double x;
  double y;
  double weight;
};
using Sites = std::vector<Site>;

struct Disk {
  double x = 0;
  double y = 0;
  double radius = std::numeric_limits<double>::infinity();
};

double needed(const Site& site, const Disk& disk) { return std::hypot(site.x - disk.x, site.y - disk.y) / site.weight; }

Disk between(const Site& a, const Site& b) {
  const double share = a.weight / (a.weight + b.weight);
  return {a.x + (b.x - a.x) * share, a.y + (b.y - a.y) * share,
          std::hypot(b.x - a.x, b.y - a.y) / (a.weight + b.weight)};
}

/// The smaller disk with all three on its boundary, if any. Relative to a, its center is p + q·radius².
Disk through(const Site& a, const Site& b, const Site& c) {
  const double bx = b.x - a.x;
  const double by = b.y - a.y;
  const double cx = c.x - a.x;
  const double cy = c.y - a.y;
  const double determinant = 2 * (bx * cy - by * cx);
  const auto solve = [&](double u, double v) {
    return Site{(u * cy - v * by) / determinant, (v * bx - u * cx) / determinant, 0};
  };
  const double own = a.weight * a.weight;
  const Site p = solve(bx * bx + by * by, cx * cx + cy * cy);
  const Site q = solve(own - b.weight * b.weight, own - c.weight * c.weight);
  const double constant = p.x * p.x + p.y * p.y;
  const double linear = own - 2 * (p.x * q.x + p.y * q.y);
  const double rho = 2 * constant / (linear + std::sqrt(linear * linear - 4 * constant * (q.x * q.x + q.y * q.y)));
  if (!std::isfinite(rho) || rho < 0) return {};
  return {a.x + p.x + q.x * rho, a.y + p.y + q.y * rho, std::sqrt(rho)};
}

/// The best center of any one, two or three sites. A disk passes for covering if it is at most `slack` too small.
Disk by_all_triples(const Sites& sites, double slack) {
  Disk best;
  const auto offer = [&](Disk disk) {
    double cost = 0;
    for (const Site& site : sites) cost = std::max(cost, needed(site, disk));
    if (cost > disk.radius + slack) disk.radius = cost;
    if (disk.radius < best.radius) best = disk;
  };
  for (std::size_t i = 0; i < sites.size(); ++i) {
    for (std::size_t j = 0; j <= i; ++j) {
      offer(between(sites[i], sites[j]));
      for (std::size_t k = 0; k < j; ++k) offer(through(sites[i], sites[j], sites[k]));
    }
  }
  return best;
}

/// Welzl's recursion, unrolled. It assumes that a site outside the disk is on the boundary from then on.
Disk by_welzl(const Sites& sites) {
  const auto outside = [](const Site& site, const Disk& disk) {
    return needed(site, disk) > disk.radius * (1 + 1e-10);
  };
  Disk disk = between(sites[0], sites[0]);
  for (std::size_t i = 1; i < sites.size(); ++i) {
    if (!outside(sites[i], disk)) continue;
    disk = between(sites[i], sites[i]);
    for (std::size_t j = 0; j < i; ++j) {
      if (!outside(sites[j], disk)) continue;
      disk = between(sites[i], sites[j]);
      for (std::size_t k = 0; k < j; ++k) {
        if (!outside(sites[k], disk)) continue;
        if (const Disk three = through(sites[i], sites[j], sites[k]); std::isfinite(three.radius)) disk = three;
      }
    }
  }
  return disk;
}

/// Gives the smallest weights to the sites nearest to the centroid.
void assign_greedily(Sites& sites, const std::vector<double>& sorted_weights) {
  Disk middle;
  for (const Site& site : sites) {
    middle.x += site.x / static_cast<double>(sites.size());
    middle.y += site.y / static_cast<double>(sites.size());
  }
  std::ranges::sort(sites, {}, [&](const Site& site) { return needed(site, middle) * site.weight; });
  for (std::size_t i = 0; i < sites.size(); ++i) sites[i].weight = sorted_weights[i];
}

Disk answer(Sites sites, std::string_view mode, bool fixed) {
  const auto center = [&] {
    return mode == "welzl" ? by_welzl(sites) : by_all_triples(sites, mode == "tolerance" ? 1e-4 : 0);
  };
  if (fixed) return center();
  std::vector<double> weights;
  for (const Site& site : sites) weights.push_back(site.weight);
  std::ranges::sort(weights);
  if (mode == "greedy") {
    assign_greedily(sites, weights);
    return center();
  }
  Disk best;
  do {
    for (std::size_t i = 0; i < sites.size(); ++i) sites[i].weight = weights[i];
    if (const Disk disk = center(); disk.radius < best.radius) best = disk;
  } while (std::next_permutation(weights.begin(), weights.end()));
  return best;
}

}  // namespace

int main(int argc, char** argv) try {
  if (argc < 2) return 2;
  const covrad::Instance instance = covrad::io::read_instance("-", {.threads = 1}).instance;
  Sites sites;
  for (std::size_t i = 0; i < instance.points.size(); ++i) {
    const covrad::Number weight = i < instance.weights.size() ? instance.weights[i] : instance.default_weight;
    sites.push_back({instance.points[i].x.to_double(), instance.points[i].y.to_double(), weight.to_double()});
  }
  const Disk disk = answer(sites, argv[1], argc > 2);
  std::cout << std::setprecision(17) << R"({"radius": )" << disk.radius << R"(, "center": [)" << disk.x << ", "
            << disk.y << "]}\n";
  return 0;
} catch (const std::exception& error) {
  std::cerr << error.what() << '\n';
  return 2;
}
