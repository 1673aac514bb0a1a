/* Stands before a source that has many edits in it. NILE_EDITS names the edit that is switched on, the range
   of sites that it replaces, and the most steps that the run may take. */
#include <stdio.h>
#include <stdlib.h>

static signed nile_edit = -2, nile_from, nile_to;
static unsigned long long nile_steps, nile_most_steps;

__attribute__((destructor)) static void nile_tell_steps(void) { printf("\001steps %llu;", nile_steps); }

/* Tells the judge that the site has been reached, and the caller whether it stays as it was written. */
static signed nile_stays(signed site) {
    static char is_told[1 << 16];
    if (nile_edit == -2)
        sscanf(getenv("NILE_EDITS"), "%d %d %d %llu", &nile_edit, &nile_from, &nile_to, &nile_most_steps);
    if (++nile_steps > nile_most_steps) _Exit(1);
    if (site < (signed)sizeof is_told && !is_told[site]) {
        is_told[site] = 1;
        printf("\001%d;", site);
        fflush(stdout);
    }
    return site < nile_from || site >= nile_to;
}
#line 1
