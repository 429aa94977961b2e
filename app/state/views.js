// The list of views. Tabs, routes and defaults all follow from views.json.
import choices from "built/choices";
import listed from "../views.json";

/**
 * @type {Record<ViewName,
 *   {tabs: string, defaults: Params, address?: string, manual?: string,
 *    formulaOptions?: boolean, readsFiles?: boolean}>}
 */
export const VIEWS = listed;
export const VIEW_NAMES = /** @type {ViewName[]} */ (Object.keys(listed));

/** What follows `#/` in a view's address: its name, unless it lists another. @param {ViewName} view */
export const addressOf = (view) => VIEWS[view].address ?? view;

/** A blank option leaves each formula to its own default. */
const BLANK_OPTIONS = Object.fromEntries(choices.allOptions.map(({ name }) => [name, ""]));

/** Every parameter that a view's address may hold. @param {ViewName} view @returns {Params} */
export const defaultsOf = (view) => ({
  ...VIEWS[view].defaults,
  ...(VIEWS[view].formulaOptions && BLANK_OPTIONS),
});
