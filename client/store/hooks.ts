import { useDispatch, useSelector, type UseSelector } from 'react-redux';
import type { State } from './reducer';
import type { Dispatch } from './store';

export const useAppSelector: UseSelector<State> = useSelector.withTypes<State>();
export const useAppDispatch: () => Dispatch = useDispatch.withTypes<Dispatch>();
