// A proof's tree in a certificate, from `box` to its last node.
#pragma once

#include "certificate/lines.hpp"
#include "covrad/instance.hpp"
#include "covrad/proof.hpp"
#include "space/hint.hpp"

namespace covrad {

/// In the format of the proof's space. The proof must be about this instance.
void write_tree(CertificateLines& out, const Instance& instance, const Proof& proof);

/// The tokens of a direction of format 2, from `along` on.
void write_direction(CertificateLines& out, const Instance& instance, const Hint& hint);

}  // namespace covrad
