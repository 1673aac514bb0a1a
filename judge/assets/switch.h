/* Stands before a source that has many edits in it. NILE_EDITS names the site and the edit that are switched on. */
#include <stdio.h>
#include <stdlib.h>

static signed nile_site = -2, nile_edit;

/* Tells the judge that the site has been reached, and the caller whether it stays as it was written. */
static signed nile_stays(signed site) {
    static char is_told[1 << 16];
    if (nile_site == -2) sscanf(getenv("NILE_EDITS"), "%d %d", &nile_site, &nile_edit);
    if (site < (signed)sizeof is_told && !is_told[site]) {
        is_told[site] = 1;
        printf("\001%d;", site);
        fflush(stdout);
    }
    return site != nile_site;
}
#line 1
