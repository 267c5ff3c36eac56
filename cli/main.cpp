#include <wordram/cli/command_line.hpp>

int main(int argc, char** argv) { return wordram::command_line(argc, argv); }
