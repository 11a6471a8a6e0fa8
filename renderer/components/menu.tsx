import { Check, ChevronRight, type LucideIcon } from 'lucide-react';
import { type KeyboardEvent, type MouseEvent, useLayoutEffect, useRef, useState } from 'react';
import { type Text, useText } from '../language';
import { moveFocus } from './arrows';
import { showModal, showOverlay } from './overlays';

export interface MenuItem {
  label: Text;
  icon?: LucideIcon;
  shortcut?: string;
  checked?: boolean;
  disabled?: boolean;
  submenu?: MenuGroups;
  run?(): unknown;
}

/** Groups of items, with a line between them. */
export type MenuGroups = MenuItem[][];

interface Placed {
  groups: MenuGroups;
  x: number;
  y: number;
  /** Where a submenu's right edge goes if there is no room for it at `x`. */
  flippedX?: number;
}

const EDGE_MARGIN = 8;
const ITEMS = 'button:enabled';

/** Opens a menu: at the pointer for a right click, else under the element that was pressed. */
export async function showMenu(event: MouseEvent, groups: MenuGroups): Promise<void> {
  event.preventDefault();
  event.stopPropagation();
  const { left, bottom } = event.currentTarget.getBoundingClientRect();
  const [x, y] = event.type === 'contextmenu' ? [event.clientX, event.clientY] : [left, bottom + 2];
  const item = await showOverlay<MenuItem>((close) => (
    <dialog
      ref={showModal}
      className="menu-layer"
      onCancel={() => close()}
      onPointerDown={({ target, currentTarget }) => target === currentTarget && close()}
    >
      <Menu x={x} y={y} groups={groups} onChoose={close} />
    </dialog>
  ));
  await item?.run?.();
}

interface MenuProps extends Placed {
  onChoose(item: MenuItem): void;
  onBack?(): void;
}

function Menu({ x, y, flippedX, groups, onChoose, onBack }: MenuProps) {
  const t = useText();
  const list = useRef<HTMLDivElement>(null);
  const [opened, setOpened] = useState<Placed & { opener: HTMLElement }>();
  const hasIcons = groups.flat().some(({ icon, checked }) => icon || checked);

  useLayoutEffect(() => {
    if (!list.current) return;
    const { style, offsetWidth, offsetHeight } = list.current;
    const rightEdge = innerWidth - EDGE_MARGIN;
    const left = x + offsetWidth <= rightEdge ? x : (flippedX ?? rightEdge) - offsetWidth;
    style.left = `${Math.max(EDGE_MARGIN, left)}px`;
    style.top = `${Math.min(y, innerHeight - offsetHeight - EDGE_MARGIN)}px`;
  });

  function reach({ submenu }: MenuItem, opener: HTMLElement) {
    const { left, right, top } = opener.getBoundingClientRect();
    setOpened(submenu && { groups: submenu, x: right + 2, flippedX: left - 2, y: top - 4, opener });
  }

  function onKeyDown(event: KeyboardEvent) {
    if (event.key === 'ArrowLeft') onBack?.();
    else if (event.key === 'ArrowRight') list.current?.nextElementSibling?.querySelector<HTMLElement>(ITEMS)?.focus();
    else moveFocus(event, ITEMS, 'column');
  }

  function row(item: MenuItem) {
    const { checked, submenu } = item;
    const Icon = checked ? Check : item.icon;
    return (
      <button
        key={t(item.label)}
        type="button"
        {...(checked === undefined ? { role: 'menuitem' } : { role: 'menuitemradio', 'aria-checked': checked })}
        aria-haspopup={submenu && 'menu'}
        aria-expanded={submenu && opened?.groups === submenu}
        disabled={item.disabled}
        onClick={(event) => (submenu ? reach(item, event.currentTarget) : onChoose(item))}
        onFocus={(event) => reach(item, event.currentTarget)}
        onPointerMove={(event) => event.currentTarget.focus()}
      >
        {Icon ? <Icon /> : hasIcons && <span className="lucide" />}
        <span className="grow">{t(item.label)}</span>
        {item.shortcut && <span className="muted small">{item.shortcut}</span>}
        {submenu && <ChevronRight />}
      </button>
    );
  }

  return (
    <>
      <div ref={list} className="menu" role="menu" onKeyDown={onKeyDown}>
        {groups
          .filter((group) => group.length > 0)
          .flatMap((group, index) => [index > 0 && <hr key={`before ${t(group[0].label)}`} />, ...group.map(row)])}
      </div>
      {opened && <Menu {...opened} onChoose={onChoose} onBack={() => opened.opener.focus()} />}
    </>
  );
}
