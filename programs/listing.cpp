#include <algorithm>

#include <wordram/machine/digits.hpp>
#include <wordram/machine/spelling.hpp>
#include <wordram/programs/program.hpp>

namespace wordram::program {
namespace {

std::string text_of(const Constant& constant, const Program& program) {
    // clang-format off
    switch (constant.tag) {
        case Tag::truth: return constant.digits == "0" ? "False" : "True";
        case Tag::none: return "None";
        case Tag::infinity: return constant.digits == "1" ? "inf" : "-inf";
        case Tag::text: return in_quotes(program.texts[std::stoul(constant.digits)]);
        case Tag::function: return program.functions[std::stoul(constant.digits)].name;
        case Tag::type: return program.classes[std::stoul(constant.digits)].name;
        case Tag::tape: return "tape";
        case Tag::unset: return "nothing";
        default: return constant.digits;
    }
    // clang-format on
}

std::string operand_text(char kind, std::uint32_t operand, const Function& function,
                         const Program& program) {
    switch (kind) {
        case 'j':
            return "-> " + std::to_string(operand);
        case 'n':
            return "#" + std::to_string(static_cast<std::int32_t>(operand));
        case 'f':
            return program.functions[operand].name;
        case 't':
            return in_quotes(program.texts[operand]);
        case 'a':
            return program.attributes[operand];
        case 'm':
            return std::string(method_names.at(operand));
        default:
            if (operand < function.variables.size()) return function.variables[operand];
            if (operand >= function.words && operand - function.words < function.constants.size())
                return text_of(function.constants[operand - function.words], program);
            return "$" + std::to_string(operand - function.variables.size());
    }
}

std::string padded(std::string text, std::size_t width) {
    return text.append(width - std::min(width - 1, text.size()), ' ');
}

}  // namespace

std::string listing_of(const Program& program) {
    std::string text = program.is_tagged ? "Each word but a frame's return address has a tag of " +
                                               counted(tag_bits, "bit") + ".\n"
                                         : "";
    std::vector<const Function*> functions;
    for (const Function& function : program.functions) {
        if (!function.is_library) functions.push_back(&function);
    }
    std::ranges::stable_sort(functions, {}, &Function::line);
    for (const Function* listed : functions) {
        const Function& function = *listed;
        text += (text.empty() ? "" : "\n") +
                padded(function.name + ": a frame of " + counted(function.words + 1, "word"), 52) +
                "steps\n";
        std::uint32_t line = 0;
        for (const Instruction& instruction : function.code) {
            if (instruction.line != line) {
                line = instruction.line;
                const std::string source = line_of(program.source, line);
                text += "  # " + std::to_string(line) + ": " +
                        printable(source.substr(
                            std::min(source.find_first_not_of(" \t"), source.size()), 100)) +
                        "\n";
            }
            const auto& [name, operands, steps] = text_of(instruction.op);
            std::string row = "    " +
                              padded(std::to_string(&instruction - function.code.data()), 5) +
                              padded(std::string(name), 13);
            for (std::size_t i = 0; i < operands.size(); ++i) {
                if (operands[i] == '-' ||
                    (i == 0 && instruction.op == Op::back && instruction.b == 0) ||
                    (i == 0 && instruction.op == Op::raise && instruction.d >= 0) ||
                    (i == 1 && operands[i] == 'x' && instruction.op != Op::next_item &&
                     instruction.c == 0))
                    continue;
                row += operand_text(operands[i], instruction.*operand_fields.at(i), function,
                                    program) +
                       " ";
            }
            text += padded(row, 52) + std::string(steps) + "\n";
        }
    }
    return text;
}

}  // namespace wordram::program
