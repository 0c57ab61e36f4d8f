const WIDGETS = '.context-view, .quick-input-widget, .ref-tree';

/** Attributes that Monaco sets and should not, by the elements that have them. */
const WRONG: Record<string, string[]> = {
  // Not allowed with these roles.
  '[role=menuitem]': ['aria-checked'],
  '[role=option]': ['aria-level'],
  // With these, a wrapper would stand between a menu and its items.
  '[role=menu] [role=presentation]': ['tabindex', 'aria-disabled'],
  // Unlike the text on show, so that speech input could not choose the row.
  '.quick-input-list [role=option], [role=treeitem][aria-expanded]': ['aria-label'],
};

const mended = new WeakSet<Element>();

/** From when one of Monaco's menus or lists takes the focus, keeps its ARIA valid. */
export function mendAria({ target }: FocusEvent): void {
  const widget = target instanceof Element ? target.closest(WIDGETS) : null;
  if (!widget || mended.has(widget)) return;
  mended.add(widget);

  const mend = (): void => {
    for (const [selector, attributes] of Object.entries(WRONG))
      for (const element of widget.querySelectorAll(selector))
        for (const attribute of attributes) element.removeAttribute(attribute);
  };
  const attributeFilter = Object.values(WRONG).flat();
  new MutationObserver(mend).observe(widget, { subtree: true, childList: true, attributeFilter });
  // Not at once: Monaco may be half way through moving the focus from a wrapper to its item.
  queueMicrotask(mend);
}
