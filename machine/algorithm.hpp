// Everything that an algorithm may use. docs/model.md gives the price of each operation.
#pragma once

#include <wordram/machine/array.hpp>
#include <wordram/machine/element.hpp>
#include <wordram/machine/frame.hpp>
#include <wordram/machine/instructions.hpp>
#include <wordram/machine/phase.hpp>
#include <wordram/machine/stack.hpp>
#include <wordram/machine/tape.hpp>
#include <wordram/machine/word.hpp>
