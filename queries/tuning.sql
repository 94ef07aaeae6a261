-- Does tuning pay? A gain above 1 is a saving in dofs over the default setting. Believe
-- `held_out_gain`: `apparent_gain` is measured on the very problems that chose the setting.
SELECT strategy, accuracy, strategy_key AS best_setting, settings, problems, solved,
  default_factor / factor AS apparent_gain,
  default_factor / held_out_factor AS held_out_gain
FROM best_parameters
WHERE cost = 'dofs'
ORDER BY strategy, accuracy DESC
