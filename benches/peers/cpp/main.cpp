// Runs one task in one peer library, for peer.rs.
//
//     peers LIBRARY TASK OPERAND_COUNT MULTIPLE...
#include "tasks.hpp"

#include <memory>
#include <type_traits>

template <class Library>
std::unique_ptr<Task> read_task(Field &field, const std::string &name, size_t count) {
  using std::make_unique;
  Library library{field.embedded};
  Numbers<Library> operands = allocate(library, count);
  for (auto &operand : operands) {
    field.read(Library::exact(operand));
    library.enclose(operand);
  }

  if (name == "Add") return make_unique<Arithmetic<Library, Operation::Add>>(library, operands);
  if (name == "Multiply")
    return make_unique<Arithmetic<Library, Operation::Multiply>>(library, operands);
  if (name == "Reciprocal")
    return make_unique<Arithmetic<Library, Operation::Reciprocal>>(library, operands);
  if (name == "Arrangement") return make_unique<Arrangement<Library>>(library, operands);
  if (name == "Elimination") return make_unique<Elimination<Library>>(library, operands);
  if constexpr (std::is_same_v<Library, EAntic>) {
    if (name == "Compare") return make_unique<Comparison>(library, operands, Pairs::Sliding);
    if (name == "RepeatedTie") return make_unique<Comparison>(library, operands, Pairs::Tied);
    if (name == "FreshTie") return make_unique<Comparison>(library, operands, Pairs::TiedAfresh);
  }
  std::cerr << "no such task in this library: " << name << '\n';
  std::exit(EXIT_FAILURE);
}

int main(int argc, char **argv) {
  std::ios::sync_with_stdio(false);
  std::vector<std::string> arguments(argv + 1, argv + argc);
  std::string library = arguments.at(0), name = arguments.at(1);
  size_t count = std::stoul(arguments.at(2));
  std::vector<slong> multiples;
  for (size_t i = 3; i < arguments.size(); i++) multiples.push_back(std::stol(arguments[i]));

  Field field(multiples);
  std::unique_ptr<Task> task = library == "Antic" ? read_task<Antic>(field, name, count)
                                                  : read_task<EAntic>(field, name, count);
  task->pass();
  task->write(field);
  serve([&](size_t passes) { return task->time(passes); });
}
