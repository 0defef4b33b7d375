// The search's kernel is built as the decoder's is.
import "../../../formats/decoder/scripts/build-kernel.mjs";
