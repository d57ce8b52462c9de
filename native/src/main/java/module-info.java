/** The HiGHS shared library and its licence texts. It holds resources only. */
module dev.haversack.highs.library {}
