// The version of these headers. The build, the packages and the programs take theirs from here.
#pragma once

#define COVRAD_VERSION_MAJOR 0
#define COVRAD_VERSION_MINOR 3
#define COVRAD_VERSION_PATCH 0

#define COVRAD_QUOTE_VERSION(x, y, z) #x "." #y "." #z
#define COVRAD_EXPAND_VERSION(x, y, z) COVRAD_QUOTE_VERSION(x, y, z)
/// A string literal: the three numbers, joined by dots.
#define COVRAD_VERSION_STRING COVRAD_EXPAND_VERSION(COVRAD_VERSION_MAJOR, COVRAD_VERSION_MINOR, COVRAD_VERSION_PATCH)
