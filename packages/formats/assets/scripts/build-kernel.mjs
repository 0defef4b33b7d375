// The scanner's kernel is built as the decoder's is.
import "../../decoder/scripts/build-kernel.mjs";
