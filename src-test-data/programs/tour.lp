% The travelling salesperson: the cheapest of the Hamiltonian cycles, under many different weights.
#include "hamilton.lp".
length(U, V, 1 + X \ 50) :- arc(U, V), random((7 * U + V) \ (degree * n), X).
#minimize { L, U, V : cycle(U, V), length(U, V, L) }.
