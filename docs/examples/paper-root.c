/* The square root of a, for a >= 1. */
double root(double a)
{
    double x = a;
    for (;;) {
        double next = (x + a / x) / 2;
        if (next >= x)
            return x;
        x = next;
    }
}
