// Paths for `icon`.
export const CLOCK = 'M10 6v4l2.5 2M18 10a8 8 0 1 1-16 0 8 8 0 0 1 16 0';
export const ALERT = 'M10 8v3.5M10 14.5v0M10 2.5l8.5 15h-17z';
export const LOCK = 'M4 9h12v8.5H4zM7 9V6a3 3 0 0 1 6 0v3';
