#!/bin/sh
# Builds ./nile from nile.cpp and the sample grader. Try it with: ./nile < example.in
set -eu
cd "$(dirname "$0")"
g++ -O2 -std=gnu++20 -Wall -o nile grader.cpp nile.cpp
