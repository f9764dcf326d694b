export { Tray as Notices } from '../tray/Tray';
