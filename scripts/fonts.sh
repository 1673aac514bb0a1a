#!/usr/bin/env bash
# Cuts the DejaVu fonts down to the characters that the statement and the analysis may use, into package/fonts/.
# Needs Debian or a derivative.
set -euo pipefail
cd "$(dirname "$0")/.."
source scripts/install.sh
install_debian fonts-dejavu-core fonts-dejavu-extra
install_python fonttools

ascii=20-7E
cyrillic=40D,410-44F,45D
punctuation=A0,2013,2018-201E,2022
# The signs of formulas, and the raised digits.
signs=B2,B3,B9,D7,2070,2074-2079,2212,2264,2265

cut_down() {
    pyftsubset "/usr/share/fonts/truetype/dejavu/$1.ttf" --unicodes="$2" --output-file="package/fonts/$1.ttf" \
        --no-hinting --layout-features= --drop-tables+=FFTM,MATH,GDEF,GPOS,GSUB,kern --name-IDs='*'
}
cut_down DejaVuSerif "$ascii,$cyrillic,$punctuation,$signs"
cut_down DejaVuSerif-Bold "$ascii,$cyrillic,$punctuation"
cut_down DejaVuSerif-Italic 41-5A,61-7A
cut_down DejaVuSansMono "$ascii"
