/* global wp, tickwellEditor */
// What WordPress gives the editor's script. `register_blocks` in blocks.php names the packages.

export const {
  AlignmentControl,
  BlockControls,
  InspectorControls,
  PanelColorSettings,
  useBlockProps,
} = wp.blockEditor;
export const { Disabled, Notice, PanelBody, RangeControl, SelectControl } = wp.components;
export const { TextareaControl, TextControl, ToggleControl } = wp.components;
export const { createElement: h, RawHTML, useEffect, useRef, useState } = wp.element;
export const { __, sprintf } = wp.i18n;
export const { apiFetch, blocks, data, date } = wp;

/** The site's zone, language, scripts and styles, from `describe_site_to_editor` in blocks.php. */
export const site = tickwellEditor;
