#include <cmath>
#include <sstream>
#include <stdexcept>
#include "check.h"

int main()
{
    try {
        std::ostringstream text;
        text << std::sqrt(6.25);
        throw std::runtime_error(text.str());
    } catch (const std::exception &error) {
        CHECK_STR(error.what(), "2.5");
        return 0;
    }
}
