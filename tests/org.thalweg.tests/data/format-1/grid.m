% Synthetic: two buses and one line.
function mpc = grid
mpc.version = '2';
mpc.baseMVA = 100;
mpc.bus = [
  1 3  0 0 0 0 1 1 0 110;
  2 1 50 0 0 0 1 1 0 110;
];
mpc.gen = [
  1 0 0 0 0 1 100 1 80 0;
];
mpc.gencost = [
  2 0 0 3 0 25 0;
];
mpc.branch = [
  1 2 0 0.1 0 60 0 0 0 0 1 -30 30;
];
