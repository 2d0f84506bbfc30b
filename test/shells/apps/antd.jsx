import 'antd/dist/reset.css';
import {
  Button,
  Card,
  ConfigProvider,
  Drawer,
  Dropdown,
  Layout,
  Menu,
  Modal,
  theme,
  Tooltip,
} from 'antd';
import { useState } from 'react';
import { createRoot } from 'react-dom/client';
import { isDark, PAGES, ROWS } from './content.js';

const SIDER = { overflow: 'auto', height: '100vh', position: 'sticky', top: 0, bottom: 0 };
const HEADER = { position: 'sticky', top: 0, zIndex: 1, textAlign: 'end' };

function App() {
  const [open, setOpen] = useState();
  return (
    <ConfigProvider theme={{ algorithm: isDark() ? theme.darkAlgorithm : theme.defaultAlgorithm }}>
      <Layout hasSider>
        <Layout.Sider style={SIDER} width={120}>
          <Menu
            theme="dark"
            mode="inline"
            items={PAGES.map((key) => ({ key, label: <a href="#">{key}</a> }))}
          />
        </Layout.Sider>
        <Layout>
          <Layout.Header style={HEADER}>
            <Dropdown
              trigger={['click']}
              menu={{ className: 'probe-menu', items: [{ key: 1, label: 'Profile' }] }}
            >
              <Button data-open="menu">Account</Button>
            </Dropdown>
          </Layout.Header>
          <Layout.Content style={{ padding: 16 }}>
            <Button data-open="modal" onClick={() => setOpen('modal')}>
              New
            </Button>
            <Button data-open="drawer" onClick={() => setOpen('drawer')}>
              Filter
            </Button>
            <Tooltip title={<div className="probe-tooltip">Help</div>}>
              <Button data-open="tooltip">?</Button>
            </Tooltip>
            {ROWS.map((name) => (
              <Card key={name} style={{ marginTop: 16 }}>
                <a href="#">{name}</a>
              </Card>
            ))}
          </Layout.Content>
        </Layout>
      </Layout>
      <Modal open={open === 'modal'} onCancel={() => setOpen()}>
        <div className="probe-modal">New project</div>
      </Modal>
      <Drawer
        open={open === 'drawer'}
        onClose={() => setOpen()}
        title={<div className="probe-drawer">Filters</div>}
      />
    </ConfigProvider>
  );
}
createRoot(document.getElementById('app')).render(<App />);
