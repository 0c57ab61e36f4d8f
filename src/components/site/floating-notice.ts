/** A notice that floats over the page once it is added to the body. Its last button, named `dismiss`, removes it. */
export function createNotice(
  className: string,
  message: string,
  dismiss: string,
  action?: { label: string; act: () => void },
): HTMLElement {
  const notice = Object.assign(document.createElement('div'), {
    className: `${className} floating notice`,
    role: 'alert',
  });
  const button = (textContent: string, className: string, onclick: () => void): HTMLElement =>
    Object.assign(document.createElement('button'), { textContent, className, onclick });
  notice.append(
    Object.assign(document.createElement('p'), { textContent: message }),
    ...(action ? [button(action.label, 'button primary', action.act)] : []),
    button(dismiss, 'button', () => notice.remove()),
  );
  return notice;
}
