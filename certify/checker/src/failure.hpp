// The first false condition ends the check, by an exception.
#pragma once

#include <cstddef>
#include <exception>
#include <string>
#include <utility>

#include "../include/covrad/checker.hpp"

namespace covrad::checker {

struct Failure : std::exception {
  explicit Failure(Rejection why) : rejection(std::move(why)) {}
  Rejection rejection;
};

/// Reasons never quote the file, so that they are safe to print.
[[noreturn]] inline void reject(std::size_t line, const char* condition, std::string reason) {
  throw Failure({line, condition, std::move(reason)});
}

/// A limit says nothing about the file's truth, and its reason must not read as if it did.
inline Rejection past_limit(std::size_t line, const std::string& what) {
  return {line, "limit", what + "; this is no verdict on the certificate"};
}

inline Rejection past_effort(std::size_t line, const std::string& what) {
  Rejection rejection = past_limit(line, what);
  rejection.reason += ", and --effort raises the limit";
  return rejection;
}

[[noreturn]] inline void refuse(std::size_t line, const char* what) {
  Rejection rejection = past_limit(line, what);
  rejection.reason += ", but --effort does not raise this limit";
  throw Failure(rejection);
}

inline void require(bool holds, std::size_t line, const char* condition, const char* reason) {
  if (!holds) reject(line, condition, reason);
}

}  // namespace covrad::checker
