// @ts-check
// On a phone, Streamlit lists the pages in a sidebar, which would go on covering the chosen page.

const PAGE_LINK = '[data-testid="stSidebarNavLink"]';
const CLOSE_BUTTON = '[data-testid="stSidebarCollapseButton"] button';

/** @param {MouseEvent} event */
export function closeMenuOnChoice({ target }) {
  if (!(target instanceof Element && target.closest(PAGE_LINK))) return;
  const sidebar = target.closest('[data-testid="stSidebar"][data-collapsed="false"]');
  /** @type {?HTMLElement | undefined} */ (sidebar?.querySelector(CLOSE_BUTTON))?.click();
}
