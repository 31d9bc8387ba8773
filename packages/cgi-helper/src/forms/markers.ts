// The hidden fields that forms add for their own use.

/** Names a box that is ticked by default. An unticked box sends nothing, so CGI.pm too says that it was there. */
export const BOX_MARKER = ".cgifields";

/** Names the hidden field that told a form from its neighbours, which may be gone from the next page. */
export const KEY_MARKER = ".cgikeys";
