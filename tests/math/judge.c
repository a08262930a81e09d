/* Measures libraries against MPFR, and prints a row of a table for each function.
 *
 *     judge SAMPLES LONG_DOUBLE_PRECISION KEEL_COMMAND GLIBC_COMMAND [OTHER_COMMAND...]
 *
 * Each command runs subject.c. The first is held to keel's bounds, flags and errno in every rounding mode. ONLY in the
 * environment lists the functions to measure, and FLOAT128 there says that the subjects were built with that macro.
 * Scratch files go in the current directory. */
#include "judge.h"
#include <errno.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MAX_SUBJECTS = 4, REPORTS_EACH = 3 };

static const mpfr_rnd_t modes[MODE_COUNT] = {MPFR_RNDN, MPFR_RNDU, MPFR_RNDD, MPFR_RNDZ};
static struct format formats[FORMAT_COUNT] = {{"f", 24, 8}, {"", 53, 11}, {"l", 0, 15}};

/* In ulps, rounding to nearest. 0.5 means correctly rounded. */
static const double bounds[][FORMAT_COUNT] = {
    [REAL] = {0.5, 0.5, 2},    [BESSEL] = {2, 2, 2},      [PARTS] = {2, 2, 2},
    [EXACT] = {0.5, 0.5, 0.5}, [FUSED] = {0.5, 0.5, 0.5}, [INTEGER] = {0.5, 0.5, 0.5},
};

static char **commands;
static int subject_count, failures, reports_left;

struct trial {
    struct question question;
    const struct function *function;
    const struct format *format, *result_format;
    mpfr_t truth[2];
    int true_flags;
};

static void report(const struct trial *trial, int mode, const struct answer *answer, const char *fault)
{
    failures++;
    if (reports_left-- <= 0)
        return;
    NUMBER(value);
    fprintf(stderr, "%s%s(", trial->function->name, trial->format->suffix);
    for (int index = 0; index < argument_count(trial->function); index++) {
        decode(value, trial->question.arguments[index], trial->format);
        mpfr_fprintf(stderr, "%Ra, ", value);
    }
    fprintf(stderr, "n = %ld) in mode %d: %s;", trial->question.integer, mode, fault);
    for (int part = 0; part <= (trial->function->shape >= COMPLEX); part++) {
        decode(value, answer->results[part], trial->result_format);
        mpfr_fprintf(stderr, " %Ra for %Ra;", value, trial->truth[part]);
    }
    fprintf(stderr, " flags %#x, errno %d\n", answer->flags, answer->error);
}

static double error_of(const struct trial *trial, const struct answer *answer)
{
    NUMBER(found);
    double worst = 0;
    for (int part = 0; part <= (trial->function->shape >= COMPLEX); part++) {
        decode(found, answer->results[part], trial->result_format);
        worst = fmax(worst, error_in_ulps(found, trial->truth[part], trial->result_format));
    }
    return worst;
}

/* Whether a value is so near 2^exponent in magnitude that an error within the bounds changes the flags. */
static bool is_borderline(mpfr_srcptr value, long exponent, int bits)
{
    NUMBER(ratio);
    mpfr_abs(ratio, value, MPFR_RNDN);
    mpfr_mul_2si(ratio, ratio, -exponent, MPFR_RNDN);
    mpfr_sub_ui(ratio, ratio, 1, MPFR_RNDN);
    return fabs(mpfr_get_d(ratio, MPFR_RNDN)) < ldexp(1, -bits);
}

/* What is wrong with a real result, its flags or errno, apart from its distance from the true value. */
static const char *fault_of(const struct trial *trial, int mode, const struct answer *answer)
{
    const struct format *format = trial->result_format;
    enum bounds kind = trial->function->bounds;
    NUMBER(found);
    NUMBER(rounded);
    decode(found, answer->results[0], format);
    mpfr_set(rounded, trial->truth[0], MPFR_RNDN);
    int flags = trial->true_flags | round_to_format(rounded, format, modes[mode]);
    bool is_correctly_rounded = bounds[kind][trial->question.format] == 0.5;
    bool must_match = is_correctly_rounded || !mpfr_regular_p(trial->truth[0]) || (mode == 0 && !(flags & INEXACT));
    if (must_match && !mpfr_nan_p(rounded) && !mpfr_equal_p(found, rounded))
        return "not the correctly rounded value";
    /* MPFR makes the zeros of Bessel functions at infinity positive. */
    if (!mpfr_nan_p(rounded) && !mpfr_signbit(found) != !mpfr_signbit(rounded) && !(kind == BESSEL && !flags))
        return "wrong sign";

    if (is_borderline(trial->truth[0], highest_exponent(format) + 1, format->precision - 3) && kind < EXACT)
        return NULL;
    int unspecified = is_correctly_rounded && kind != INTEGER ? 0 : INEXACT;
    if (is_borderline(trial->truth[0], 1 - highest_exponent(format), format->precision - 3) || (kind < EXACT && !flags))
        unspecified |= mpfr_regular_p(rounded) && mpfr_get_exp(rounded) <= 2 - highest_exponent(format) ? UNDERFLOW : 0;
    if (mpfr_nan_p(rounded) && kind == FUSED && !flags)
        unspecified |= INVALID;
    if ((answer->flags ^ flags) & ~unspecified)
        return "wrong flags";

    /* Rounding away from zero turns what would vanish into the smallest number, with or without an error. */
    if (mode != 0 && flags & UNDERFLOW && kind != FUSED && answer->error == ERANGE)
        return NULL;
    bool vanished = answer->flags & UNDERFLOW && mpfr_zero_p(found);
    int error = flags & INVALID ? EDOM : flags & (DIVIDE_BY_ZERO | OVERFLOW) || vanished ? ERANGE : 0;
    return answer->error == (kind == FUSED ? 0 : error) ? NULL : "wrong errno";
}

static bool has_argument(const struct trial *trial, int (*is_wanted)(mpfr_srcptr))
{
    NUMBER(value);
    for (int index = 0; index < argument_count(trial->function); index++) {
        decode(value, trial->question.arguments[index], trial->format);
        if (is_wanted(value))
            return true;
    }
    return false;
}

/* MPC departs from C's Annex G on infinities and NaNs, so there glibc's values stand for the true ones. */
static void take_truth_from(struct trial *trial, const struct answer *glibc)
{
    for (int part = 0; part < 2; part++)
        decode(trial->truth[part], glibc->results[part], trial->format);
}

/* What is wrong with the signs or the flags of a complex result. */
static const char *complex_fault_of(const struct trial *trial, const struct answer *answer, const struct answer *glibc)
{
    NUMBER(found);
    for (int part = 0; part < 2 && trial->function->shape == COMPLEX; part++) {
        decode(found, answer->results[part], trial->result_format);
        if (!mpfr_nan_p(found) && !mpfr_signbit(found) != !mpfr_signbit(trial->truth[part]))
            return "wrong sign";
    }
    /* Annex G makes the flag optional where an argument is a NaN. */
    int checked = has_argument(trial, mpfr_nan_p) ? DIVIDE_BY_ZERO : DIVIDE_BY_ZERO | INVALID;
    return trial->function->shape == COMPLEX && (answer->flags ^ glibc->flags) & checked ? "wrong flags" : NULL;
}

static FILE *open_or_exit(const char *path, const char *mode)
{
    FILE *file = fopen(path, mode);
    if (!file) {
        perror(path);
        exit(2);
    }
    return file;
}

static FILE *ask(int subject)
{
    char path[32], command[4096];
    snprintf(path, sizeof path, "answers-%d", subject);
    snprintf(command, sizeof command, "%s <questions >%s", commands[subject], path);
    if (system(command) != 0) {
        fprintf(stderr, "failed: %s\n", command);
        exit(2);
    }
    return open_or_exit(path, "r");
}

/* The largest errors when rounding to nearest, or -1 for a missing function; and keel's in the other modes. */
struct errors {
    double nearest[MAX_SUBJECTS], directed;
};

static void judge_one(struct trial *trial, struct answer answers[][MODE_COUNT], struct errors *errors)
{
    enum bounds kind = trial->function->bounds;
    trial->true_flags = true_value(trial->truth, &trial->question, trial->format, MPFR_RNDN);
    bool is_special = kind == PARTS && (has_argument(trial, mpfr_nan_p) || has_argument(trial, mpfr_inf_p));
    if (is_special)
        take_truth_from(trial, &answers[1][0]);
    for (int subject = 0; subject < (is_special ? 1 : subject_count); subject++)
        if (answers[subject][0].present)
            errors->nearest[subject] = fmax(errors->nearest[subject], error_of(trial, &answers[subject][0]));
    double bound = bounds[kind][trial->question.format];
    if (kind == BESSEL || kind == PARTS)
        bound = fmax(bound, errors->nearest[1]);
    for (int mode = 0; mode < MODE_COUNT; mode++) {
        const struct answer *answer = &answers[0][mode];
        if (mode > 0 && kind >= EXACT)
            trial->true_flags = true_value(trial->truth, &trial->question, trial->format, modes[mode]);
        double error = error_of(trial, answer);
        if (mode > 0)
            errors->directed = fmax(errors->directed, error);
        const char *fault =
            kind == PARTS ? complex_fault_of(trial, answer, &answers[1][0]) : fault_of(trial, mode, answer);
        if (fault || error > bound + (mode ? 2 : 0))
            report(trial, mode, answer, fault ? fault : "beyond the bound");
    }
}

static struct errors measure(int function, int format, long samples)
{
    struct trial trial = {.function = &functions[function], .format = &formats[format]};
    trial.result_format = result_format(trial.function, trial.format);
    FILE *questions = open_or_exit("questions", "w+"), *replies[MAX_SUBJECTS];
    for (long index = 0; index < special_count(trial.function) + samples; index++) {
        struct question question = {.function = function, .format = format};
        choose_arguments(&question, index, trial.function, trial.format);
        fwrite(&question, sizeof question, 1, questions);
    }
    rewind(questions);
    struct errors errors = {0};
    for (int subject = 0; subject < subject_count; subject++) {
        replies[subject] = ask(subject);
        errors.nearest[subject] = -1;
    }
    mpfr_inits2(192, trial.truth[0], trial.truth[1], NULL);
    reports_left = REPORTS_EACH;
    while (fread(&trial.question, sizeof trial.question, 1, questions)) {
        struct answer answers[MAX_SUBJECTS][MODE_COUNT];
        for (int subject = 0; subject < subject_count; subject++)
            if (!fread(answers[subject], sizeof *answers, 1, replies[subject])) {
                fprintf(stderr, "too few answers: %s\n", commands[subject]);
                exit(2);
            }
        judge_one(&trial, answers, &errors);
    }
    mpfr_clears(trial.truth[0], trial.truth[1], NULL);
    fclose(questions);
    for (int subject = 0; subject < subject_count; subject++)
        fclose(replies[subject]);
    return errors;
}

static void print_error(double error, const char *after)
{
    if (error < 0)
        printf(" -%s", after);
    else if (error > 1e6)
        printf(" >1e6%s", after);
    else
        printf(" %.*f%s", error < 10 ? 2 : 0, error, after);
}

static bool is_selected(const char *name)
{
    const char *only = getenv("ONLY");
    char list[1024], word[32];
    snprintf(list, sizeof list, " %s ", only ? only : "");
    snprintf(word, sizeof word, " %s ", name);
    return !only || !*only || strstr(list, word);
}

static bool is_measured(const struct function *function, int format)
{
    bool is_float128 = getenv("FLOAT128");
    if (is_float128 ? format != LONG_DOUBLE : function->arguments == TO_X87)
        return false;
    return !is_narrowing(function) || result_format(function, NULL)->precision < formats[format].precision;
}

int main(int count, char **arguments)
{
    if (count < 5 || count > 3 + MAX_SUBJECTS) {
        fputs("usage: judge SAMPLES LONG_DOUBLE_PRECISION KEEL_COMMAND GLIBC_COMMAND [OTHER_COMMAND...]\n", stderr);
        return 2;
    }
    long samples = atol(arguments[1]);
    formats[LONG_DOUBLE].precision = atoi(arguments[2]);
    commands = arguments + 3;
    subject_count = count - 3;
    for (int function = 0; function < FUNCTION_COUNT; function++) {
        if (!is_selected(functions[function].name))
            continue;
        /* Their true values take much longer. */
        bool is_slow = functions[function].bounds == BESSEL || functions[function].bounds == PARTS;
        double directed = 0;
        printf("| `%s` |", functions[function].name);
        for (int format = 0; format < FORMAT_COUNT; format++) {
            if (!is_measured(&functions[function], format)) {
                print_error(-1, " |");
                continue;
            }
            struct errors errors = measure(function, format, is_slow ? samples / 10 : samples);
            for (int subject = 0; subject < subject_count; subject++)
                print_error(errors.nearest[subject], subject + 1 < subject_count ? " /" : " |");
            directed = fmax(directed, errors.directed);
        }
        print_error(directed, " |\n");
        fflush(stdout);
    }
    if (failures)
        fprintf(stderr, "%d faults\n", failures);
    return failures != 0;
}
