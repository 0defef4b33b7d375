// The kernel is built as the decoder's is, and takes its tables and lifting steps from that one's source.
import "../../decoder/scripts/build-kernel.mjs";
