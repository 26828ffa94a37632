package paretoscope.problem.formula;

import paretoscope.core.PortableMath;
import paretoscope.core.Solution;

/** All that a formula can compute, with the same bits on every processor. Nothing throws. */
enum Operation {
    ADD(2),
    SUBTRACT(2),
    MULTIPLY(2),
    DIVIDE(2),
    POW(2),
    MOD(2),
    REM(2),
    MIN(2),
    MAX(2),
    ATAN2(2),
    HYPOT(2),
    LESS(2),
    AT_MOST(2),
    EQUAL(2),
    UNEQUAL(2),
    NEGATE(1),
    SQRT(1),
    CBRT(1),
    ABS(1),
    SIGN(1),
    FLOOR(1),
    CEIL(1),
    ROUND(1),
    RINT(1),
    TRUNC(1),
    EXP(1),
    EXPM1(1),
    LOG(1),
    LOG10(1),
    LOG2(1),
    LOG1P(1),
    SIN(1),
    COS(1),
    TAN(1),
    ASIN(1),
    ACOS(1),
    ATAN(1),
    SINH(1),
    COSH(1),
    TANH(1),
    RADIANS(1),
    DEGREES(1),
    /** The violation of "a < 0". */
    NOT_NEGATIVE(1),
    IF(3),
    /** Its node has the table. */
    LOOKUP(2);

    private static final double LN2 = StrictMath.log(2);
    private static final double LN10 = StrictMath.log(10);

    private final int operands;

    Operation(int operands) {
        this.operands = operands;
    }

    int operands() {
        return operands;
    }

    /** Operands beyond the operation's own are ignored. */
    double apply(double a, double b, double c) {
        return switch (this) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case POW -> power(a, b);
            case MOD -> a - b * Math.floor(a / b);
            case REM -> a % b;
            case MIN -> Math.min(a, b);
            case MAX -> Math.max(a, b);
            case ATAN2 -> StrictMath.atan2(a, b);
            case HYPOT -> StrictMath.hypot(a, b);
            case LESS -> truth(a < b, a, b);
            case AT_MOST -> truth(a <= b, a, b);
            case EQUAL -> truth(a == b, a, b);
            case UNEQUAL -> truth(a != b, a, b);
            case NEGATE -> -a;
            case SQRT -> Math.sqrt(a);
            case CBRT -> StrictMath.cbrt(a);
            case ABS -> Math.abs(a);
            case SIGN -> StrictMath.signum(a);
            case FLOOR -> Math.floor(a);
            case CEIL -> Math.ceil(a);
            case ROUND -> StrictMath.copySign(Math.floor(Math.abs(a) + 0.5), a);
            case RINT -> Math.rint(a);
            case TRUNC -> a < 0 ? Math.ceil(a) : Math.floor(a);
            case EXP -> StrictMath.exp(a);
            case EXPM1 -> StrictMath.expm1(a);
            case LOG -> StrictMath.log(a);
            case LOG10 -> StrictMath.log10(a);
            case LOG2 -> StrictMath.log(a) / LN2;
            case LOG1P -> StrictMath.log1p(a);
            case SIN -> PortableMath.sin(a);
            case COS -> PortableMath.cos(a);
            case TAN -> StrictMath.tan(a);
            case ASIN -> StrictMath.asin(a);
            case ACOS -> StrictMath.acos(a);
            case ATAN -> StrictMath.atan(a);
            case SINH -> StrictMath.sinh(a);
            case COSH -> StrictMath.cosh(a);
            case TANH -> StrictMath.tanh(a);
            case RADIANS -> a * (Math.PI / 180);
            case DEGREES -> a * (180 / Math.PI);
            case NOT_NEGATIVE -> a == 0 ? Solution.TIED : Math.max(0, a);
            case LOOKUP -> Double.NaN;
            case IF -> Double.isNaN(a) ? Double.NaN : a != 0 ? b : c;
        };
    }

    /** The derivative by one operand, counted from 0, given the result. It is 0 on the flat parts of a step. */
    double slope(int operand, double a, double b, double result) {
        boolean first = operand == 0;
        return switch (this) {
            case ADD -> 1;
            case SUBTRACT -> first ? 1 : -1;
            case MULTIPLY -> first ? b : a;
            case DIVIDE -> first ? 1 / b : -result / b;
            case POW -> first ? b * power(a, b - 1) : result * StrictMath.log(a);
            case MOD, REM -> first ? 1 : (result - a) / b;
            case MIN, MAX -> (result == a) == first ? 1 : 0;
            case ATAN2 -> (first ? b : -a) / (a * a + b * b);
            case HYPOT -> (first ? a : b) / result;
            case LESS, AT_MOST, EQUAL, UNEQUAL, SIGN, FLOOR, CEIL, ROUND, RINT, TRUNC, LOOKUP -> 0;
            case NEGATE -> -1;
            case SQRT -> 0.5 / result;
            case CBRT -> 1 / (3 * result * result);
            case ABS -> a < 0 ? -1 : 1;
            case EXP -> result;
            case EXPM1 -> result + 1;
            case LOG -> 1 / a;
            case LOG10 -> 1 / (a * LN10);
            case LOG2 -> 1 / (a * LN2);
            case LOG1P -> 1 / (1 + a);
            case SIN -> PortableMath.cos(a);
            case COS -> -PortableMath.sin(a);
            case TAN -> 1 + result * result;
            case ASIN -> 1 / Math.sqrt(1 - a * a);
            case ACOS -> -1 / Math.sqrt(1 - a * a);
            case ATAN -> 1 / (1 + a * a);
            case SINH -> StrictMath.cosh(a);
            case COSH -> StrictMath.sinh(a);
            case TANH -> 1 - result * result;
            case RADIANS, DEGREES -> apply(1, 0, 0);
            case NOT_NEGATIVE -> a < 0 ? 0 : 1;
            case IF -> operand == (a != 0 ? 1 : 2) ? 1 : 0;
        };
    }

    private static double truth(boolean holds, double a, double b) {
        return Double.isNaN(a) || Double.isNaN(b) ? Double.NaN : holds ? 1 : 0;
    }

    private static double power(double base, double exponent) {
        return exponent == Math.rint(exponent) && Math.abs(exponent) <= 8
                ? PortableMath.pow(base, exponent)
                : StrictMath.pow(base, exponent);
    }
}
