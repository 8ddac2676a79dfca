# What public FCC filings print, keyed by each figure's path in the JSON output.
# A filing's inputs are in its file under examples/filings/, or else here.
# `tolerance` is relative, and allows for the filers' rounding of pi and the wavelength.
- source: 'ISAT US Inc., Form 312, Exhibit C: eight Ka-band terminals'
  example: eight-ka-terminals.yaml
  tolerance: 0.0005
  antennas:
  - name: Cobham 3075/5075
    printed:
      area_m2: '0.4301'
      efficiency: '0.4867'
      wavelength_m: '0.0100'
      near_field_extent_m: '13.69'
      far_field_start_m: '32.856'
      regions.near_field.mw_cm2: '2.2634'
      regions.far_field.mw_cm2: '0.9695'
      regions.transition.mw_cm2: '2.2634'
      regions.feed.mw_cm2: '1370.8767'
      regions.surface.mw_cm2: '4.6504'
      regions.ground.mw_cm2: '1.1626'
      regions.near_field.controlled: meets
      regions.near_field.uncontrolled: exceeds
      regions.far_field.controlled: meets
      regions.far_field.uncontrolled: meets
      regions.transition.controlled: meets
      regions.transition.uncontrolled: exceeds
      regions.feed.controlled: exceeds
      regions.feed.uncontrolled: exceeds
      regions.surface.controlled: meets
      regions.surface.uncontrolled: exceeds
  - name: Cobham 7100
    printed:
      area_m2: '0.7854'
      efficiency: '0.6248'
      wavelength_m: '0.0100'
      near_field_extent_m: '25.0'
      far_field_start_m: '60.0'
      regions.near_field.mw_cm2: '1.5910'
      regions.far_field.mw_cm2: '0.6815'
      regions.transition.mw_cm2: '1.5910'
      regions.feed.mw_cm2: '698.0380'
      regions.surface.mw_cm2: '2.5466'
      regions.ground.mw_cm2: '0.6366'
      regions.near_field.controlled: meets
      regions.near_field.uncontrolled: exceeds
      regions.far_field.controlled: meets
      regions.far_field.uncontrolled: meets
      regions.transition.controlled: meets
      regions.transition.uncontrolled: exceeds
      regions.feed.controlled: exceeds
      regions.feed.uncontrolled: exceeds
      regions.surface.controlled: meets
      regions.surface.uncontrolled: exceeds
  - name: L3 Cheetah II
    printed:
      area_m2: '0.5674'
      efficiency: '0.6713'
      wavelength_m: '0.0100'
      near_field_extent_m: '18.0625'
      far_field_start_m: '43.35'
      regions.near_field.mw_cm2: '2.3659'
      regions.far_field.mw_cm2: '1.0134'
      regions.transition.mw_cm2: '2.3659'
      regions.feed.mw_cm2: '873.3039'
      regions.surface.mw_cm2: '3.5246'
      regions.ground.mw_cm2: '0.8812'
      regions.near_field.controlled: meets
      regions.near_field.uncontrolled: exceeds
      regions.far_field.controlled: meets
      regions.transition.controlled: meets
      regions.transition.uncontrolled: exceeds
      regions.feed.controlled: exceeds
      regions.feed.uncontrolled: exceeds
      regions.surface.controlled: meets
      regions.surface.uncontrolled: exceeds
    misprints:
      regions.far_field.uncontrolled:
        printed: meets
        right: exceeds
        why: the filer compared 1.0134 with the limit after rounding it to 1.0
  - name: L3 Hawkeye III
    printed:
      area_m2: '1.1309'
      efficiency: '0.6129'
      wavelength_m: '0.0100'
      near_field_extent_m: '36'
      far_field_start_m: '86.4'
      regions.near_field.mw_cm2: '1.0838'
      regions.far_field.mw_cm2: '0.4642'
      regions.transition.mw_cm2: '1.0838'
      regions.feed.mw_cm2: '873.3039'
      regions.surface.mw_cm2: '1.7684'
      regions.ground.mw_cm2: '0.4421'
      regions.near_field.controlled: meets
      regions.near_field.uncontrolled: exceeds
      regions.far_field.controlled: meets
      regions.far_field.uncontrolled: meets
      regions.transition.controlled: meets
      regions.transition.uncontrolled: exceeds
      regions.feed.controlled: exceeds
      regions.feed.uncontrolled: exceeds
      regions.surface.controlled: meets
      regions.surface.uncontrolled: exceeds
  - name: Paradigm/SWT Connect 70
    printed:
      area_m2: '0.3794'
      efficiency: '0.6335'
      wavelength_m: '0.0100'
      near_field_extent_m: '12.075625'
      far_field_start_m: '28.9815'
      regions.near_field.mw_cm2: '3.3399'
      regions.far_field.mw_cm2: '1.4306'
      regions.transition.mw_cm2: '3.3399'
      regions.feed.mw_cm2: '679.9079'
      regions.surface.mw_cm2: '5.2721'
      regions.ground.mw_cm2: '1.3180'
      regions.near_field.controlled: meets
      regions.near_field.uncontrolled: exceeds
      regions.far_field.controlled: meets
      regions.far_field.uncontrolled: exceeds
      regions.transition.controlled: meets
      regions.transition.uncontrolled: exceeds
      regions.feed.controlled: exceeds
      regions.feed.uncontrolled: exceeds
      regions.surface.controlled: exceeds
      regions.surface.uncontrolled: exceeds
  - name: SWT ATOM 65/GX/01 ATOM 65AAGX/01
    printed:
      area_m2: '0.3318'
      efficiency: '0.4570'
      wavelength_m: '0.0100'
      near_field_extent_m: '10.5625'
      far_field_start_m: '25.35'
      regions.near_field.mw_cm2: '2.7544'
      regions.far_field.mw_cm2: '1.1798'
      regions.transition.mw_cm2: '2.7544'
      regions.feed.mw_cm2: '1471.5203'
      regions.surface.mw_cm2: '6.0273'
      regions.ground.mw_cm2: '1.5068'
      regions.near_field.controlled: meets
      regions.near_field.uncontrolled: exceeds
      regions.far_field.controlled: meets
      regions.far_field.uncontrolled: exceeds
      regions.transition.controlled: meets
      regions.transition.uncontrolled: exceeds
      regions.feed.controlled: exceeds
      regions.feed.uncontrolled: exceeds
      regions.surface.controlled: exceeds
      regions.surface.uncontrolled: exceeds
  - name: Paradigm/SWT Connect 100, 100T, Sky 98
    printed:
      area_m2: '0.6851'
      efficiency: '0.5188'
      wavelength_m: '0.0100'
      near_field_extent_m: '21.8089'
      far_field_start_m: '52.34136'
      regions.near_field.mw_cm2: '1.5146'
      regions.far_field.mw_cm2: '0.6488'
      regions.transition.mw_cm2: '1.5146'
      regions.feed.mw_cm2: '679.9079'
      regions.surface.mw_cm2: '2.9192'
      regions.ground.mw_cm2: '0.7298'
      regions.near_field.controlled: meets
      regions.near_field.uncontrolled: exceeds
      regions.far_field.controlled: meets
      regions.far_field.uncontrolled: meets
      regions.transition.controlled: meets
      regions.transition.uncontrolled: exceeds
      regions.feed.controlled: exceeds
      regions.feed.uncontrolled: exceeds
      regions.surface.controlled: meets
      regions.surface.uncontrolled: exceeds
  - name: Paradigm/SWT Connect 180, Sky 180
    printed:
      area_m2: '2.5446'
      efficiency: '0.5435'
      wavelength_m: '0.0100'
      near_field_extent_m: '81'
      far_field_start_m: '194.4'
      regions.near_field.mw_cm2: '0.4272'
      regions.far_field.mw_cm2: '0.1830'
      regions.transition.mw_cm2: '0.4272'
      regions.feed.mw_cm2: '1327.4088'
      regions.surface.mw_cm2: '0.7860'
      regions.ground.mw_cm2: '0.1965'
      regions.near_field.controlled: meets
      regions.near_field.uncontrolled: meets
      regions.far_field.controlled: meets
      regions.far_field.uncontrolled: meets
      regions.transition.controlled: meets
      regions.transition.uncontrolled: meets
      regions.feed.controlled: exceeds
      regions.feed.uncontrolled: exceeds
      regions.surface.controlled: meets
      regions.surface.uncontrolled: meets
- source: A filed study of eight maritime terminals in C and Ku band
  example: eight-maritime-terminals.yaml
  tolerance: 0.0005
  antennas:
  - name: Intellian v100
    printed:
      area_m2: '0.83'
      efficiency: '0.62'
      wavelength_m: '0.0212'
      near_field_extent_m: '12.488'
      far_field_start_m: '29.970'
      regions.near_field.mw_cm2: '4.783'
      regions.far_field.mw_cm2: '2.049'
      regions.transition.mw_cm2: '4.783'
      regions.feed.mw_cm2: '3013.6'
      regions.surface.mw_cm2: '7.681'
      regions.ground.mw_cm2: '1.920'
      regions.far_field.controlled: meets
      regions.near_field.controlled: meets
      regions.transition.controlled: meets
      regions.feed.controlled: exceeds
      regions.surface.controlled: exceeds
      regions.ground.controlled: meets
  - name: Intellian V130
    printed:
      area_m2: '1.23'
      efficiency: '0.61'
      wavelength_m: '0.0212'
      near_field_extent_m: '18.392'
      far_field_start_m: '44.141'
      regions.near_field.mw_cm2: '3.187'
      regions.far_field.mw_cm2: '1.365'
      regions.transition.mw_cm2: '3.187'
      regions.feed.mw_cm2: '1815.3'
      regions.surface.mw_cm2: '5.215'
      regions.ground.mw_cm2: '1.304'
      regions.far_field.controlled: meets
      regions.near_field.controlled: meets
      regions.transition.controlled: meets
      regions.feed.controlled: exceeds
      regions.surface.controlled: exceeds
      regions.ground.controlled: meets
  - name: Sailor 800
    printed:
      area_m2: '0.54'
      efficiency: '0.75'
      wavelength_m: '0.0211'
      near_field_extent_m: '8.181'
      far_field_start_m: '19.634'
      regions.near_field.mw_cm2: '3.320'
      regions.far_field.mw_cm2: '1.422'
      regions.transition.mw_cm2: '3.320'
      regions.feed.mw_cm2: '1222.3'
      regions.surface.mw_cm2: '4.436'
      regions.ground.mw_cm2: '1.109'
      regions.far_field.controlled: meets
      regions.near_field.controlled: meets
      regions.transition.controlled: meets
      regions.feed.controlled: exceeds
      regions.surface.controlled: meets
      regions.ground.controlled: meets
  - name: Sailor 900B
    printed:
      area_m2: '0.83'
      efficiency: '0.58'
      wavelength_m: '0.0211'
      near_field_extent_m: '12.598'
      far_field_start_m: '30.236'
      regions.near_field.mw_cm2: '2.244'
      regions.far_field.mw_cm2: '0.961'
      regions.transition.mw_cm2: '2.244'
      regions.feed.mw_cm2: '1450.5'
      regions.surface.mw_cm2: '3.840'
      regions.ground.mw_cm2: '0.960'
      regions.far_field.controlled: meets
      regions.near_field.controlled: meets
      regions.transition.controlled: meets
      regions.feed.controlled: exceeds
      regions.surface.controlled: meets
      regions.ground.controlled: meets
  - name: SeaTel 9711 (C-band)
    printed:
      area_m2: '4.52'
      efficiency: '0.61'
      wavelength_m: '0.0485'
      near_field_extent_m: '29.664'
      far_field_start_m: '71.194'
      regions.near_field.mw_cm2: '4.987'
      regions.far_field.mw_cm2: '2.136'
      regions.transition.mw_cm2: '4.987'
      regions.feed.mw_cm2: '14941.1'
      regions.surface.mw_cm2: '8.135'
      regions.ground.mw_cm2: '2.034'
      regions.far_field.controlled: meets
      regions.near_field.controlled: meets
      regions.transition.controlled: meets
      regions.feed.controlled: exceeds
      regions.surface.controlled: exceeds
      regions.ground.controlled: meets
  - name: SeaTel 6012
    printed:
      area_m2: '1.77'
      efficiency: '0.65'
      wavelength_m: '0.0211'
      near_field_extent_m: '26.719'
      far_field_start_m: '64.125'
      regions.near_field.mw_cm2: '4.824'
      regions.far_field.mw_cm2: '2.067'
      regions.transition.mw_cm2: '4.824'
      regions.feed.mw_cm2: '5359.3'
      regions.surface.mw_cm2: '7.470'
      regions.ground.mw_cm2: '1.867'
      regions.far_field.controlled: meets
      regions.near_field.controlled: meets
      regions.transition.controlled: meets
      regions.feed.controlled: exceeds
      regions.surface.controlled: exceeds
      regions.ground.controlled: meets
  - name: SeaTel 9711 (Ku-band)
    printed:
      area_m2: '4.52'
      efficiency: '0.66'
      wavelength_m: '0.0211'
      near_field_extent_m: '68.400'
      far_field_start_m: '164.160'
      regions.near_field.mw_cm2: '3.286'
      regions.far_field.mw_cm2: '1.407'
      regions.transition.mw_cm2: '3.286'
      regions.feed.mw_cm2: '880.3'
      regions.surface.mw_cm2: '4.951'
      regions.ground.mw_cm2: '1.238'
      regions.far_field.controlled: meets
      regions.near_field.controlled: meets
      regions.transition.controlled: meets
      regions.feed.controlled: exceeds
      regions.surface.controlled: meets
      regions.ground.controlled: meets
  - name: SeaTel 9797
    printed:
      area_m2: '4.52'
      efficiency: '0.55'
      wavelength_m: '0.0211'
      near_field_extent_m: '68.400'
      far_field_start_m: '164.160'
      regions.near_field.mw_cm2: '2.702'
      regions.far_field.mw_cm2: '1.157'
      regions.transition.mw_cm2: '2.702'
      regions.feed.mw_cm2: '1687.6'
      regions.surface.mw_cm2: '4.951'
      regions.ground.mw_cm2: '1.238'
      regions.far_field.controlled: meets
      regions.near_field.controlled: meets
      regions.transition.controlled: meets
      regions.feed.controlled: exceeds
      regions.surface.controlled: meets
      regions.ground.controlled: meets
- source: Boeing's filing for a Paradigm Connect180
  example: connect180.yaml
  tolerance: 0.0005
  antennas:
  - name: Paradigm Connect180
    printed:
      area_m2: '2.54'
      wavelength_m: '0.010342'
      efficiency: '0.57'
      far_field_start_m: '187.97'
      regions.far_field.mw_cm2: '1.53'
      near_field_extent_m: '78.32'
      regions.near_field.mw_cm2: '3.572'
      regions.transition.mw_cm2: '3.572'
      regions.surface.mw_cm2: '6.288'
      regions.ground.mw_cm2: '1.572'
      regions.far_field.controlled: meets
      regions.far_field.uncontrolled: exceeds
      regions.near_field.controlled: meets
      regions.near_field.uncontrolled: exceeds
      regions.transition.controlled: meets
      regions.transition.uncontrolled: exceeds
      regions.ground.controlled: meets
      regions.ground.uncontrolled: exceeds
      regions.surface.controlled: exceeds
      regions.surface.uncontrolled: exceeds
- source: A filing for a Cobham EXPLORER 8100 on a vehicle
  example: explorer-8100.yaml
  tolerance: 0.0005
  antennas:
  - name: Cobham EXPLORER 8100
    printed:
      area_m2: '0.785398163'
      wavelength_m: '0.021052632'
      efficiency: '0.711723006'
      regions.far_field.mw_cm2: '7.76373'
      near_field_extent_m: '11.875'
      regions.near_field.mw_cm2: '18.12388'
      regions.transition.mw_cm2: '18.12387752'
      regions.feed.mw_cm2: '4775.2596'
      regions.surface.mw_cm2: '25.4648'
      safe_distance_m.controlled: '35.5136'
      regions.near_off_axis.mw_cm2: '0.1812'
      regions.far_off_axis.mw_cm2: '0.7764'
      regions.far_field.controlled: exceeds
      regions.far_field.uncontrolled: exceeds
      regions.near_field.controlled: exceeds
      regions.near_field.uncontrolled: exceeds
      regions.transition.controlled: exceeds
      regions.transition.uncontrolled: exceeds
      regions.feed.controlled: exceeds
      regions.feed.uncontrolled: exceeds
      regions.surface.controlled: exceeds
      regions.surface.uncontrolled: exceeds
    misprints:
      far_field_start_m:
        printed: '57.0634125'
        right: '28.5'
        why: printed at double its value; the far-field density beside it uses 28.5 m
      regions.near_off_axis.controlled:
        printed: exceeds
        right: meets
        why: called a hazard, though under both limits
      regions.near_off_axis.uncontrolled:
        printed: exceeds
        right: meets
        why: called a hazard, though under both limits
      regions.far_off_axis.controlled:
        printed: exceeds
        right: meets
        why: called a hazard, though under both limits
      regions.far_off_axis.uncontrolled:
        printed: exceeds
        right: meets
        why: called a hazard, though under both limits
- source: A filing for a 1.8 m Ka-band station that states its efficiency
  example: ka-station.yaml
  tolerance: 0.0005
  antennas:
  - name: 1.8 m Ka-band station
    printed:
      area_m2: '2.545'
      near_field_extent_m: '81'
      far_field_start_m: '194'
      regions.near_field.mw_cm2: '0.90'
      regions.far_field.mw_cm2: '0.38'
      regions.surface.mw_cm2: '1.34'
      regions.ground.mw_cm2: '0.33'
      regions.feed.mw_cm2: '1803.0'
      gain_dbi: '53.3'
      regions.near_field.controlled: meets
      regions.far_field.controlled: meets
      regions.transition.controlled: meets
      regions.surface.controlled: meets
      regions.ground.controlled: meets
      regions.feed.controlled: exceeds
- source: FCC IBFS file SES-LIC-20180501-00417, attachment 1384505
  tolerance: 0.0005
  antennas:
  - name: ku-1.2m-87w
    input:
      diameter: 1.2 m
      frequency: 14.250 GHz
      gain: 43.2 dBi
      efficiency: 0.65
      amplifier_power: 20.0 dBW
      line_loss: 0.6 dB
      speed_of_light: exact
      subreflector_diameter: 0.0000 centimeters
    printed:
      area_m2: '1.1310'
      power_w: '87.10'
      far_field_start_m: '41.068'
      regions.far_field.mw_cm2: '8.586'
      near_field_extent_m: '17.112'
      regions.near_field.mw_cm2: '20.023'
      regions.transition.mw_cm2: '20.023'
      regions.ground.mw_cm2: '7.701'
    misprints:
      regions.surface.mw_cm2:
        printed: '15.402'
        right: '30.80'
        why: worked as 2P/A where eq. 11 has 4P/A
- source: FCC IBFS file SES-MOD-20110214-00152, attachment 868453
  tolerance: 0.005
  antennas:
  - name: ku-1.5m-180w
    input:
      diameter: 1.5 m
      frequency: 14.250 GHz
      gain: 45.9 dBi
      efficiency: 0.65
      amplifier_power: 25.563 dBW
      line_loss: 3.0 dB
    printed:
      area_m2: '1.7671'
      power_w: '180.43'
      far_field_start_m: '63.981'
      regions.far_field.mw_cm2: '13.646'
      near_field_extent_m: '26.659'
      regions.near_field.mw_cm2: '26.546'
      regions.transition.mw_cm2: '26.546'
      regions.ground.mw_cm2: '10.210'
    misprints:
      regions.surface.mw_cm2:
        printed: '20.420'
        right: '40.84'
        why: worked as 2P/A where eq. 11 has 4P/A
    warnings:
    - gain_efficiency_mismatch
- source: FCC IBFS file SES-LIC-20150612-00353, attachment 1092359
  tolerance: 0.0005
  antennas:
  - name: ku-1.5m-523w
    input:
      diameter: 1.5 m
      frequency: 14.250 GHz
      gain: 45.0 dBi
      efficiency: 0.65
      amplifier_power: 27.782 dBW
      line_loss: 0.6 dB
      speed_of_light: exact
    printed:
      area_m2: '1.7671'
      power_w: '522.58'
      regions.near_field.mw_cm2: '76.887'
      regions.transition.mw_cm2: '76.887'
      regions.ground.mw_cm2: '29.572'
    misprints:
      regions.surface.mw_cm2:
        printed: '59.144'
        right: '118.3'
        why: worked as 2P/A where eq. 11 has 4P/A
      far_field_start_m:
        printed: '6.417'
        right: '64.17'
        why: worked with ten times the true wavelength
      near_field_extent_m:
        printed: '2.674'
        right: '26.74'
        why: worked with ten times the true wavelength
      regions.far_field.mw_cm2:
        printed: '3193.637'
        right: '31.94'
        why: worked with ten times the true wavelength
