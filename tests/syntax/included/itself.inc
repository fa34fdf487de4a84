#include "itself.inc"
