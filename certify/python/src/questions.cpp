// The questions. Each answer is a dict, whose keys the stub lists.
#include <algorithm>
#include <array>

#include "covrad/certified.hpp"
#include "covrad/io/earth.hpp"
#include "covrad/io/terms.hpp"
#include "covrad/with_options.hpp"
#include "module.hpp"
#include "waiting.hpp"

namespace covrad::python {
namespace {

/// How a question is to be answered.
struct Settings {
  Options options;
  certified::Method method;
};

void make_settings(Settings* self, unsigned threads, std::optional<double> seconds, const Number& gap, bool verify,
                   std::string_view algorithm, bool from_present) {
  Settings settings{
      {.threads = threads, .gap = gap},
      {verify ? certified::Checking::verify : certified::Checking::none, parse_algorithm(algorithm), from_present}};
  if (seconds) settings.options.time_limit.emplace(*seconds);
  new (self) Settings(std::move(settings));
}

/// Whether a call is likely to take a millisecond or so, and has little to check if it is stopped.
bool is_small(const File& file, const Settings& settings) {
  constexpr std::size_t most_points = 64;
  const Instance& instance = file->instance;
  return instance.points.size() <= most_points && instance.points.dimension() == 2 && instance.metric != Metric::lp &&
         instance.metric != Metric::polytope && settings.method.algorithm == Algorithm::cells;
}

/// A certificate can be far larger than the rest of an answer. So it stays here until Python asks for it, and one that
/// was not checked is not even written until then.
struct Certificate {
  std::function<std::string()> write;
};

/// Shares the answer's solution with Python, since with one weight for each point it is large.
template <class Owner>
nb::object shared_solution(const std::shared_ptr<Owner>& owner, const Solution& solution) {
  const nb::capsule keeper(new std::shared_ptr<Owner>(owner),
                           [](void* pointer) noexcept { delete static_cast<std::shared_ptr<Owner>*>(pointer); });
  return nb::cast(solution, nb::rv_policy::reference_internal, keeper);
}

/// The keys of `Report`, for an answer that is not `fixed` as of `solve`, and otherwise as of `center`.
nb::dict report_of(const File& file, certified::Solved answer, const Surd& lower_bound_squared, bool fixed) {
  constexpr std::array<std::string_view, 3> statuses{"optimal", "bounded", "within_gap"};
  const auto solved = std::make_shared<const certified::Solved>(std::move(answer));
  const Result& result = solved->result;
  nb::dict report;
  report["status"] = statuses.at(static_cast<std::size_t>(result.status));
  report["verified"] = solved->evidence.verified;
  report["lower_bound_squared"] = lower_bound_squared;
  report["cells"] = result.proof.cell_count();
  report["solution"] = shared_solution(solved, result.solution);
  report["present"] = solved->present ? shared_solution(solved, *solved->present) : nb::none();
  report["certificate"] = Certificate{[file, solved, fixed] {
    if (solved->evidence.verified) return solved->evidence.certificate;
    if (!fixed) return certificate(file->instance, solved->result);
    const bool has_weights = !file->instance.weights.empty();
    return center_certificate(has_weights ? file->instance : with_default_weights(file->instance),
                              solved->result.solution);
  }};
  return report;
}

/// Only a certificate needs the default weights listed.
certified::Centered center_without_weights(const Instance& instance, const Options& options,
                                           const certified::Method& method) {
  if (method.checking == certified::Checking::none && !certified::is_enclosed(instance)) {
    return {unweighted_center(instance, options), {}};
  }
  certified::Centered centered = certified::center(with_default_weights(instance), options, method);
  centered.solution.assignment = {};
  return centered;
}

certified::Solved solve_in_plane(const Instance& instance, bool fixed, const Options& options,
                                 const certified::Method& method) {
  if (!fixed) return certified::solve(instance, options, method);
  certified::Centered centered = instance.weights.empty() ? center_without_weights(instance, options, method)
                                                          : certified::center(instance, options, method);
  return {{centered.status, std::move(centered.solution), {}}, {}, std::move(centered.evidence)};
}

nb::dict solve_question(const File& file, bool fixed, bool geodesic, const Settings& settings, nb::handle on_progress) {
  const auto job = [=, method = settings.method](const Options& options) {
    std::pair<certified::Solved, std::optional<io::GeodesicResult>> found;
    const auto solve_round = [&](const Instance& instance, const Options& rest) {
      found.first = solve_in_plane(instance, fixed, rest, method);
      return found.first.result;
    };
    if (geodesic) {
      const io::Weighting weighting =
          fixed && !file->instance.weights.empty() ? io::Weighting::fixed : io::Weighting::assigned;
      found.second = io::solve_geodesic(*file, weighting, options, solve_round);
    } else {
      found.first = solve_in_plane(file->instance, fixed, options, method);
    }
    return found;
  };
  auto [solved, rounds] = wait_for(job, settings.options, on_progress, !geodesic && is_small(file, settings));
  const Result& result = solved.result;
  const Surd bound = fixed ? result.solution.assignment_bound_squared() : result.proof.lower_bound_squared();
  nb::dict report = report_of(file, std::move(solved), bound, fixed);
  if (rounds) report["geodesic_status"] = io::to_string(rounds->status);
  if (rounds && rounds->present_radius) report["present_radius"] = static_cast<double>(*rounds->present_radius);
  return report;
}

nb::dict decide_question(const File& file, const Number& radius, const Settings& settings, nb::handle on_progress) {
  const auto job = [=, method = settings.method](const Options& options) {
    return std::make_shared<const certified::Decided>(certified::decide(file->instance, radius, options, method));
  };
  const auto decided = wait_for(job, settings.options, on_progress, is_small(file, settings));
  const Decision& decision = decided->decision;
  nb::dict report;
  report["feasible"] =
      decision.answer == Answer::unknown ? std::nullopt : std::optional(decision.answer == Answer::yes);
  report["verified"] = decided->evidence.verified && decision.answer != Answer::unknown;
  report["lower_bound_squared"] = decision.proof.lower_bound_squared();
  report["solution"] = decision.answer == Answer::yes ? shared_solution(decided, *decision.solution) : nb::none();
  report["certificate"] = Certificate{[file, decided] {
    const bool is_final = decided->evidence.verified || decided->decision.answer == Answer::unknown;
    return is_final ? decided->evidence.certificate : certificate(file->instance, decided->decision);
  }};
  return report;
}

std::vector<Solution> centers_question(const File& file, const Numbers& target, const Settings& settings,
                                       nb::handle on_progress) {
  const auto job = [=](const Options& options) -> std::vector<Solution> {
    if (target.empty()) return centers(file->instance, options);
    return {closest_center(file->instance, {target[0], target[1]}, options)};
  };
  return wait_for(job, settings.options, on_progress);
}

Claim to_claim(const nb::dict& given) {
  Claim claim;
  if (given.contains("radius")) claim.radius = nb::cast<Number>(given["radius"]);
  if (given.contains("radius_squared")) claim.exact_radius_squared = nb::cast<Surd>(given["radius_squared"]);
  if (given.contains("center")) claim.set_position(nb::cast<const Numbers&>(given["center"]));
  if (given.contains("exact_center")) claim.set_exact_position(nb::cast<Position>(given["exact_center"]));
  if (!given.contains("weights")) return claim;
  const auto& weights = nb::cast<const Numbers&>(given["weights"]);
  if (given.contains("numbers")) {
    const auto& numbers = nb::cast<const Numbers&>(given["numbers"]);
    std::vector<ClaimedPlacement> placements(weights.size());
    for_each_index(weights.size(), [&](std::size_t i) { placements[i] = {numbers[i], weights[i]}; });
    claim.assignment = std::move(placements);
  } else {
    claim.assignment = weights;
  }
  return claim;
}

nb::dict audit_question(const File& file, const nb::dict& given, const Number& tolerance, bool fixed,
                        const Settings& settings, nb::handle on_progress) {
  // Python numbers the points that it was given, even if their file had more.
  const io::InstanceFile about{.multiplies = file->multiplies,
                               .numbers = nb::cast<std::vector<std::size_t>>(given["kept"]),
                               .left_out = nb::cast<std::size_t>(given["left_out"])};
  const auto job = [=, claim = to_claim(given), method = settings.method](const Options& options) {
    return certified::audit(file->instance, io::in_instance_terms(about, claim).claim,
                            {tolerance, fixed, io::terms_of(about)}, options, method);
  };
  certified::Audited audited = wait_for(job, settings.options, on_progress, is_small(file, settings));
  Audit& judged = audited.audit;
  nb::list findings;
  for (const Finding& finding : judged.findings) {
    findings.append(nb::make_tuple(to_string(finding.kind), finding.message, finding.points));
  }
  nb::dict report;
  report["verdict"] = to_string(judged.verdict);
  report["findings"] = findings;
  report["gap"] = gap_decimal(judged);
  report["claimed_radius_squared"] = judged.claimed_radius_squared;
  report["optimum"] = report_of(file, {std::move(judged.optimum), {}, std::move(audited.evidence)},
                                judged.optimum_bound_squared, fixed);
  return report;
}

nb::dict verify_question(const nb::bytes& bytes, const std::optional<File>& file, bool exact_only, double effort,
                         const Settings& settings) {
  const auto job = [=, text = std::string(bytes.c_str(), bytes.size())](const Options& options) {
    const checker::Options checking{exact_only, options.threads, effort};
    if (!file) return certified::verify(text, checking, options.gap);
    const io::InstanceFile& about = **file;
    return certified::verify(text, about.instance, checking, about.projection ? about.projection->unit : 0, options.gap,
                             io::terms_of(about));
  };
  const certified::Verification checked = wait_for(job, settings.options);
  nb::dict report;
  report["status"] = checker::name(checked.report.status);
  report["settled"] = checked.report.settled;
  report["question"] = checked.report.question;
  report["metric"] = checked.report.metric;
  report["reason"] = checked.reason;
  report["radius_squared"] = checked.radius_squared;
  report["lower_bound_squared"] = checked.lower_bound_squared;
  report["position"] = checked.position;
  return report;
}

}  // namespace

void bind_questions(nb::module_& module) {
  const auto any = nb::arg();
  const auto or_none = nb::arg().none();
  nb::class_<Settings>(module, "Settings").def("__init__", make_settings, any, or_none, any, any, any, any);
  nb::class_<Certificate>(module, "Certificate").def("__str__", [](const Certificate& self) {
    return wait_for([self](const Options&) { return self.write(); });
  });
  module.def("solve", solve_question, any, any, any, any, or_none);
  module.def("decide", decide_question, any, any, any, or_none);
  module.def("centers", centers_question, any, any, any, or_none);
  module.def("audit", audit_question, any, any, any, any, any, or_none);
  module.def("verify", verify_question, any, or_none, any, any, any);
}

}  // namespace covrad::python
