#include "support/evidence.hpp"

#include <utility>

#include "shell/console.hpp"
#include "shell/output_files.hpp"
#include "support/report.hpp"

namespace covrad::cli {

void add_no_verify_option(Command& command, bool& no_verify) {
  command.add("--no-verify", "", "Do not run the checker on the answer", into(no_verify));
}

void add_gap_option(Command& command, std::optional<Number>& gap, std::string help) {
  command.add("--gap", "G", std::move(help), [&gap](const std::string& text) {
    gap = Number(text);
    if (gap->sign() < 0) throw InputError("the gap is negative");
  });
}

Number gap_for(const Instance& instance, const std::optional<Number>& gap) {
  if (!certified::is_enclosed(instance)) return gap.value_or(0);
  if (gap && *gap < Number("1e-300")) {
    throw InputError("--gap: under " + metric_name(instance) +
                     " the radius is enclosed, not exact, so the gap must be at least 1e-300; the default is 1e-12");
  }
  return effective_gap(instance, {.gap = gap.value_or(0)});
}

std::string_view status_name(Status status) {
  if (status == Status::within_gap) return "within_gap";
  return status == Status::optimal ? "optimal" : "bounded";
}

std::string status_text(Status status, const Number& gap) {
  if (status == Status::within_gap) return "within a gap of " + number_text(gap);
  return status == Status::optimal ? "optimal" : "stopped early with bounds";
}

certified::Checking checking_for(bool no_verify, const std::string& certificate_path) {
  if (!no_verify) return certified::Checking::verify;
  return certificate_path.empty() ? certified::Checking::none : certified::Checking::certificate_only;
}

std::string verified_text(const certified::Evidence& evidence) {
  return evidence.verified ? "verified by the checker" : "not verified";
}

void keep_certificate(const certified::Evidence& evidence, const std::string& path) {
  if (evidence.needs_effort) {
    tell("warning: the certificate exceeds the checker's usual limits; check it with --effort inf");
  }
  if (path.empty()) return;
  if (evidence.certificate.empty()) {
    tell("no certificate is written, since nothing was proved before the stop");
    return;
  }
  if (evidence.has_one_bound) {
    tell("warning: the run was stopped before it had determinators, so the certificate proves only one of its bounds");
  }
  write_file(path, evidence.certificate);
}

}  // namespace covrad::cli
