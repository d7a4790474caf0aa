import { Bus } from '../../core/bus/bus.ts';
import { createPageApi } from './page-api.ts';
import { startPage } from './start-page.ts';
import '../../platform/ui/base.css';
import './page.css';

const bus = new Bus();
window.opal = createPageApi(bus, startPage(bus, document.querySelector('#stage') as HTMLElement));
