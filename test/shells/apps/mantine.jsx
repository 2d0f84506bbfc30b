import '@mantine/core/styles.css';
import {
  AppShell,
  Button,
  Card,
  Drawer,
  Group,
  MantineProvider,
  Menu,
  Modal,
  NavLink,
  Tooltip,
} from '@mantine/core';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { isDark, PAGES, ROWS } from './content.js';

function App() {
  const [open, setOpen] = useState();
  const popup = (name) => ({
    opened: open === name,
    onClose: () => setOpen(),
    classNames: { header: `probe-${name}` },
  });
  return (
    <MantineProvider forceColorScheme={isDark() ? 'dark' : 'light'}>
      <AppShell
        header={{ height: 60 }}
        footer={{ height: 44 }}
        navbar={{ width: 240, breakpoint: 'sm', collapsed: { mobile: true } }}
        padding="md"
      >
        <AppShell.Header>
          <Group h="100%" px="md" justify="space-between">
            Acme
            <Menu>
              <Menu.Target>
                <Button data-open="menu">Account</Button>
              </Menu.Target>
              <Menu.Dropdown className="probe-menu">
                <Menu.Item>Profile</Menu.Item>
              </Menu.Dropdown>
            </Menu>
          </Group>
        </AppShell.Header>
        <AppShell.Navbar>
          <AppShell.Section grow>
            {PAGES.map((name) => (
              <NavLink key={name} href="#" label={name} />
            ))}
          </AppShell.Section>
          <NavLink href="#" label="Sign out" />
        </AppShell.Navbar>
        <AppShell.Main>
          <Group>
            <Button data-open="modal" onClick={() => setOpen('modal')}>
              New
            </Button>
            <Button data-open="drawer" onClick={() => setOpen('drawer')}>
              Filter
            </Button>
            <Tooltip label="Help" classNames={{ tooltip: 'probe-tooltip' }}>
              <Button data-open="tooltip">?</Button>
            </Tooltip>
          </Group>
          {ROWS.map((name) => (
            <Card key={name} mt="md" withBorder>
              <a href="#">{name}</a>
            </Card>
          ))}
        </AppShell.Main>
        <AppShell.Footer p="xs">
          <a href="#">Terms</a>
        </AppShell.Footer>
      </AppShell>
      <Modal {...popup('modal')} title="New project" />
      <Drawer {...popup('drawer')} title="Filters" position="right" />
    </MantineProvider>
  );
}
createRoot(document.getElementById('app')).render(<App />);
