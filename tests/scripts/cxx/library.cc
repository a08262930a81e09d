// Exceptions, streams, locales, <filesystem>, <regex> and the order of static objects.
#include <bits/stdc++.h> // every standard header must compile
#include "check.h"

void check_threads();

namespace {

namespace fs = std::filesystem;

struct Announced {
    const char *farewell;
    ~Announced() { std::cout << farewell; }
};

Announced global{(std::cout << "constructed ", "destroyed\n")};

template <class Exception, class Action> bool throws(Action action)
{
    try {
        action();
    } catch (const Exception &) {
        return true;
    }
    return false;
}

void exceptions()
{
    CHECK(throws<std::out_of_range>([] { std::stoi("99999999999"); }));
    CHECK(throws<std::bad_alloc>([] { operator delete(operator new(std::size_t{1} << 62)); }));
    CHECK(throws<std::bad_cast>([] { std::any_cast<int>(std::any(1.5)); }));
    CHECK(std::generic_category().message(ENOENT) == "No such file or directory");
}

int comparisons_left;

int compare_or_throw(const void *left, const void *right)
{
    if (comparisons_left-- == 0)
        throw std::runtime_error("comparison");
    return *static_cast<const int *>(left) - *static_cast<const int *>(right);
}

void exceptions_through_the_library()
{
    static int numbers[5000];
    auto sort = [] { std::qsort(numbers, std::size(numbers), sizeof *numbers, compare_or_throw); };
    for (int allowed : {0, 100, 20000}) {
        for (int index = 0; index < 5000; index++)
            numbers[index] = index * 2371 % 5000;
        comparisons_left = allowed;
        CHECK(throws<std::runtime_error>(sort));
    }
    comparisons_left = INT_MAX;
    sort();
    CHECK(std::is_sorted(std::begin(numbers), std::end(numbers)));
    comparisons_left = 2;
    CHECK(throws<std::runtime_error>([] { return std::bsearch(numbers, numbers, 5000, sizeof(int), compare_or_throw); }));
}

void streams()
{
    std::stringstream text;
    text << std::setprecision(3) << 3.14159 << ' ' << 1e100L << ' ' << std::hex << 255;
    CHECK_STR(text.str().c_str(), "3.14 1e+100 ff");
    double pi;
    long double large;
    CHECK(text >> pi >> large && pi == 3.14 && large == 1e100L);

    std::tm date{};
    std::ostringstream dated;
    CHECK(std::istringstream("2024-02-29") >> std::get_time(&date, "%Y-%m-%d"));
    dated << std::put_time(&date, "%d %B %Y");
    CHECK_STR(dated.str().c_str(), "29 February 2024");

    double parsed;
    std::string_view numeral = "0.1";
    CHECK(std::from_chars(numeral.begin(), numeral.end(), parsed).ec == std::errc() && parsed == 0.1);
    CHECK(std::abs(std::exp(std::complex(0.0, std::numbers::pi)) + 1.0) < 1e-15);
    std::random_device device;
    CHECK(device() != device() || device() != device());
}

void locales()
{
    std::locale utf8("C.UTF-8");
    CHECK(std::isalpha('a', utf8) && std::isalpha(L'é', utf8) && std::toupper(L'é', utf8) == L'É');
    CHECK(std::use_facet<std::numpunct<wchar_t>>(utf8).decimal_point() == L'.');
    CHECK(std::use_facet<std::moneypunct<char>>(utf8).curr_symbol().empty());
    CHECK(utf8(std::string("a"), std::string("b")));
    CHECK(throws<std::runtime_error>([] { std::locale("no such locale"); }));

    std::wofstream wide;
    wide.imbue(utf8);
    wide.open("wide");
    std::tm date{};
    wide << L"é€" << 1234.5 << std::put_time(&date, L"%b");
    wide.close();
    std::string bytes;
    CHECK(std::ifstream("wide") >> bytes);
    CHECK_STR(bytes.c_str(), "é€1234.5Jan");
}

void files()
{
    CHECK(fs::create_directories("tree/branch"));
    std::ofstream("tree/branch/leaf") << "green";
    fs::create_symlink("branch/leaf", "tree/link");
    CHECK(fs::copy_file("tree/link", "tree/copy") && fs::file_size("tree/copy") == 5);
    CHECK(fs::canonical("tree/link") == fs::current_path() / "tree/branch/leaf");
    CHECK_EQ(std::distance(fs::recursive_directory_iterator("tree"), {}), 4);
    CHECK(throws<fs::filesystem_error>([] { return fs::file_size("absent"); }));
    CHECK_EQ(fs::remove_all("tree"), 5);
}

void patterns()
{
    std::cmatch match;
    CHECK(std::regex_search("on 12 May", match, std::regex("(\\d+) ([[:lower:]]+)", std::regex::icase)));
    CHECK(match[1] == "12" && match[2] == "May");
    CHECK(throws<std::regex_error>([] { std::regex("("); }));
}

} // namespace

int main()
{
    exceptions();
    exceptions_through_the_library();
    streams();
    locales();
    files();
    patterns();
    check_threads();
    thread_local Announced local{"thread_local "};
    int number;
    CHECK(std::cin >> number);
    std::cout << 2 * number;
    std::printf(" ");
}
