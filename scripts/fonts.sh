#!/usr/bin/env bash
# Cuts the DejaVu fonts down to the characters that a statement may use, into package/fonts/.
# Needs Debian or a derivative.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/install.sh
install_debian fonts-dejavu-core fonts-dejavu-extra
install_python fonttools

# With the letters of most European languages.
latin=20-7E,A0-AC,AE-17F
cyrillic=400-45F,490,491
punctuation=2013,2014,2018-201E,2022,2026,20AC,2116
# The signs of formulas, and the raised digits.
signs=2070,2074-2079,2192,2208,2212,221E,2260,2264,2265

cut_down() {
    pyftsubset "/usr/share/fonts/truetype/dejavu/$1.ttf" --unicodes="$2" --output-file="package/fonts/$1.ttf" \
        --no-hinting --layout-features= --drop-tables+=FFTM,MATH,GDEF,GPOS,GSUB,kern --name-IDs='*'
}
for font in DejaVuSerif DejaVuSerif-Bold DejaVuSerif-Italic DejaVuSansMono; do
    cut_down "$font" "$latin,$cyrillic,$punctuation,$signs"
done
