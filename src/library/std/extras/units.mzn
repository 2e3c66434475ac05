% The usual dimensions and units. This include is ours: stock MiniZinc has no such file.

%! units.mzn

unit type time;
unit time: ms;
unit time: sec = 1000 @ ms;
unit time: minute = 60 @ sec;
unit time: hour = 60 @ minute;
unit time: day = 24 @ hour;
unit time: week = 7 @ day;

% An inch is no whole number of millimetres, so metric and imperial lengths meet in the micron.
% The mile is rounded to centimetres, 4 mm short. An edge from it to the foot would disagree with that.
unit type distance;
unit distance: micron;
unit distance: mm = 1000 @ micron;
unit distance: cm = 10 @ mm;
unit distance: m = 100 @ cm;
unit distance: km = 1000 @ m;
unit distance: inch = 25400 @ micron;
unit distance: foot = 12 @ inch;
unit distance: mile = 160934 @ cm;

unit type mass;
unit mass: mg;
unit mass: gram = 1000 @ mg;
unit mass: kg = 1000 @ gram;
unit mass: tonne = 1000 @ kg;

% No edge joins two currencies: an exchange rate is a model's data.
unit type worth;
unit worth: cent;
unit worth: dollar = 100 @ cent;
unit worth: eurocent;
unit worth: euro = 100 @ eurocent;

unit type velocity = distance / time;
unit velocity: mps = m / sec;
unit velocity: kmh = km / hour;
unit velocity: mph = mile / hour;

unit type power;
unit power: watt;
unit power: kW = 1000 @ watt;
unit power: MW = 1000 @ kW;

unit type energy = power * time;
unit energy: joule = watt * sec;
unit energy: Wh = watt * hour;
unit energy: kWh = kW * hour;
unit energy: MWh = MW * hour;
