// Counts in every lane at once. A count is an array of DIGITS words, one for each binary digit, of which the first
// `digits` are in use.

// A full adder: leaves the sum's digit in place, and returns the carry.
INLINED word add_digits(word *sum, word a, word b) {
    word differ = *sum ^ a;
    *sum = differ ^ b;
    return (a & ~differ) | (b & differ);
}

// Adds four words to the two lowest digits, and returns the carry out of them.
INLINED word add_four(word *count, word a, word b, word c, word d) {
    word first = add_digits(&count[0], a, b);
    word second = add_digits(&count[0], c, d);
    return add_digits(&count[1], first, second);
}

INLINED void add_carry(word *count, int digits, int from, word carry) {
#pragma unroll
    for (int k = 0; k < DIGITS; k++) {
        if (k >= from && k < digits) {
            word next = count[k] & carry;
            count[k] ^= carry;
            carry = next;
        }
    }
}
