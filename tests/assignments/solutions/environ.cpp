#include <iostream>
#include <set>
#include <string>

extern char **environ;

int main() {
    std::set<std::string> lines;
    for (char **line = environ; *line; line++) lines.insert(*line);
    std::cout << "Content-Type: text/plain\n\n";
    for (const auto &line : lines) std::cout << line << "\n";
}
