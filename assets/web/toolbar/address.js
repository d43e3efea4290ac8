// @ts-check
// The address bar follows the visit. `st.query_params` would add a history entry for each move.
import { channel } from "../core/channel.js";

const AFTER_MS = 30;
let timer = 0;

/** Replace the URL once things are still. The lesson writes its own. */
export function showLink() {
  clearTimeout(timer);
  timer = setTimeout(() => {
    const search = `?${channel.state?.link}`;
    if (!channel.state || location.search === search || location.pathname.endsWith("/learn"))
      return;
    history.replaceState(history.state, "", location.pathname + search);
  }, AFTER_MS);
}

channel.watch(showLink);
