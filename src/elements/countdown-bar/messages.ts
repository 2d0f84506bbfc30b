export const barMessages = {
  barLabel: 'Announcement',
};
