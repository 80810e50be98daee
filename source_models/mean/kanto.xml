<?xml version="1.0" encoding="utf-8"?>
<nrml xmlns="http://openquake.org/xmlns/nrml/0.5" xmlns:gml="http://www.opengis.net/gml">
<sourceModel name="Kanto: mean">
<sourceGroup name="Subduction Interface" tectonicRegion="Subduction Interface">
<complexFaultSource id="kanto_kanto_m650-01" name="Kanto, M6.5 to 7, km 0 to 35">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>139.077 35.072 6.00 139.022 35.084 6.00 138.913 35.093 6.00 138.687 35.080 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.164 35.356 13.33 139.106 35.362 13.32 138.991 35.365 13.27 138.762 35.353 13.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>139.242 35.608 25.00 139.180 35.609 25.00 139.061 35.606 25.00 138.828 35.593 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.003450772 0.002732379 0.00216679 0.001721105 0.001369616</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m650-02" name="Kanto, M6.5 to 7, km 0 to 129">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.021 34.731 7.82 139.805 34.742 7.88 139.608 34.825 6.96 139.415 34.911 6.00 139.323 34.970 6.00 139.128 35.061 6.00 139.022 35.084 6.00 138.913 35.093 6.00 138.687 35.080 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.144 35.059 15.06 139.934 35.085 14.84 139.731 35.160 14.57 139.532 35.245 13.46 139.432 35.290 13.37 139.218 35.349 13.34 139.106 35.362 13.32 138.991 35.365 13.27 138.762 35.353 13.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.258 35.359 25.00 140.052 35.397 25.00 139.845 35.466 25.00 139.638 35.547 25.00 139.530 35.576 25.00 139.299 35.606 25.00 139.180 35.609 25.00 139.061 35.606 25.00 138.828 35.593 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.00297461 0.002374635 0.001898662 0.001520719 0.00122037</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m650-03" name="Kanto, M6.5 to 7, km 110 to 238">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.196 34.530 6.00 140.888 34.587 6.00 140.450 34.639 6.00 140.029 34.731 7.82 139.805 34.742 7.88</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.331 34.856 15.44 141.020 34.920 15.25 140.580 34.983 14.88 140.152 35.058 15.07 139.934 35.085 14.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.457 35.159 25.00 141.143 35.229 25.00 140.702 35.302 25.00 140.266 35.357 25.00 140.052 35.397 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.007306106 0.005796812 0.00460644 0.003666744 0.002924308</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m650-04" name="Kanto, M6.5 to 7, km 220 to 309">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.948 34.358 6.00 141.532 34.468 6.00 140.995 34.567 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.088 34.670 15.75 141.670 34.785 15.65 141.128 34.898 15.32</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.220 34.961 25.00 141.800 35.080 25.00 141.253 35.205 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.002149288 0.001715043 0.001370681 0.001097351 0.0008802252</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m650-05" name="Kanto, M6.5 to 7, km 273 to 309">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.948 34.358 6.00 141.570 34.458 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.088 34.670 15.75 141.708 34.775 15.66</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.220 34.961 25.00 141.838 35.070 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>0.965</ruptAspectRatio>
 <incrementalMFD minMag="6.55" binWidth="0.1"><occurRates>0.001208756 0.0009552915 0.0007560736 0.0005993561 0.0004759717</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m700-01" name="Kanto, M7 to 7.5, km 0 to 70">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>139.415 34.911 6.00 139.323 34.970 6.00 139.128 35.061 6.00 139.022 35.084 6.00 138.913 35.093 6.00 138.687 35.080 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>139.533 35.245 13.47 139.432 35.290 13.37 139.218 35.349 13.34 139.106 35.362 13.32 138.991 35.365 13.27 138.762 35.353 13.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>139.639 35.546 25.00 139.530 35.576 25.00 139.299 35.606 25.00 139.180 35.609 25.00 139.061 35.606 25.00 138.828 35.593 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.001749491 0.001406052 0.00113329 0.0009164545 0.0007437805</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m700-02" name="Kanto, M7 to 7.5, km 0 to 158">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.325 34.666 6.54 140.029 34.731 7.82 139.805 34.742 7.88 139.608 34.825 6.96 139.415 34.911 6.00 139.323 34.970 6.00 139.128 35.061 6.00 139.022 35.084 6.00 138.913 35.093 6.00 138.687 35.080 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.453 35.006 14.94 140.152 35.058 15.07 139.934 35.085 14.84 139.731 35.160 14.57 139.532 35.245 13.46 139.432 35.290 13.37 139.218 35.349 13.34 139.106 35.362 13.32 138.991 35.365 13.27 138.762 35.353 13.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.572 35.318 25.00 140.266 35.357 25.00 140.052 35.397 25.00 139.845 35.466 25.00 139.638 35.547 25.00 139.530 35.576 25.00 139.299 35.606 25.00 139.180 35.609 25.00 139.061 35.606 25.00 138.828 35.593 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0007000332 0.0005585412 0.0004469371 0.0003587998 0.0002890551</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m700-03" name="Kanto, M7 to 7.5, km 110 to 309">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.948 34.358 6.00 141.532 34.468 6.00 140.888 34.587 6.00 140.450 34.639 6.00 140.029 34.731 7.82 139.805 34.742 7.88</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.088 34.670 15.75 141.670 34.785 15.65 141.020 34.920 15.25 140.580 34.983 14.88 140.152 35.058 15.07 139.934 35.085 14.84</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.220 34.961 25.00 141.800 35.080 25.00 141.143 35.229 25.00 140.702 35.302 25.00 140.266 35.357 25.00 140.052 35.397 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.002531635 0.00203051 0.001633329 0.00131819 0.001067665</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m700-04" name="Kanto, M7 to 7.5, km 238 to 309">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.948 34.358 6.00 141.532 34.468 6.00 141.193 34.531 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.088 34.670 15.75 141.670 34.785 15.65 141.328 34.857 15.44</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.220 34.961 25.00 141.800 35.080 25.00 141.454 35.159 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.263</ruptAspectRatio>
 <incrementalMFD minMag="7.05" binWidth="0.1"><occurRates>0.0005161917 0.0004145776 0.0003339171 0.0002698333 0.0002188422</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m750-01" name="Kanto, M7.5 to 8, km 0 to 172">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>140.473 34.636 6.00 140.450 34.639 6.00 140.029 34.731 7.82 139.805 34.742 7.88 139.608 34.825 6.96 139.415 34.911 6.00 139.323 34.970 6.00 139.128 35.061 6.00 139.022 35.084 6.00 138.913 35.093 6.00 138.687 35.080 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>140.604 34.980 14.90 140.580 34.983 14.88 140.152 35.058 15.07 139.934 35.085 14.84 139.731 35.160 14.57 139.532 35.245 13.46 139.432 35.290 13.37 139.218 35.349 13.34 139.106 35.362 13.32 138.991 35.365 13.27 138.762 35.353 13.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>140.725 35.298 25.00 140.702 35.302 25.00 140.266 35.357 25.00 140.052 35.397 25.00 139.845 35.466 25.00 139.638 35.547 25.00 139.530 35.576 25.00 139.299 35.606 25.00 139.180 35.609 25.00 139.061 35.606 25.00 138.828 35.593 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.001046119 0.0008523343 0.0006945511 0.0005632639 0.0006227892</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m750-02" name="Kanto, M7.5 to 8, km 0 to 309">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.948 34.358 6.00 141.532 34.468 6.00 140.888 34.587 6.00 140.450 34.639 6.00 140.029 34.731 7.82 139.805 34.742 7.88 139.608 34.825 6.96 139.415 34.911 6.00 139.323 34.970 6.00 139.128 35.061 6.00 139.022 35.084 6.00 138.913 35.093 6.00 138.687 35.080 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.088 34.670 15.75 141.670 34.785 15.65 141.020 34.920 15.25 140.580 34.983 14.88 140.152 35.058 15.07 139.934 35.085 14.84 139.731 35.160 14.57 139.532 35.245 13.46 139.432 35.290 13.37 139.218 35.349 13.34 139.106 35.362 13.32 138.991 35.365 13.27 138.762 35.353 13.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.220 34.961 25.00 141.800 35.080 25.00 141.143 35.229 25.00 140.702 35.302 25.00 140.266 35.357 25.00 140.052 35.397 25.00 139.845 35.466 25.00 139.638 35.547 25.00 139.530 35.576 25.00 139.299 35.606 25.00 139.180 35.609 25.00 139.061 35.606 25.00 138.828 35.593 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>5.903483e-05 4.813035e-05 3.924358e-05 3.183921e-05 3.550532e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m750-03" name="Kanto, M7.5 to 8, km 147 to 309">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.948 34.358 6.00 141.532 34.468 6.00 140.888 34.587 6.00 140.450 34.639 6.00 140.213 34.691 7.03</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.088 34.670 15.75 141.670 34.785 15.65 141.020 34.920 15.25 140.580 34.983 14.88 140.339 35.026 14.99</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.220 34.961 25.00 141.800 35.080 25.00 141.143 35.229 25.00 140.702 35.302 25.00 140.456 35.333 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.654</ruptAspectRatio>
 <incrementalMFD minMag="7.55" binWidth="0.1"><occurRates>0.0007801806 0.000636064 0.0005186463 0.0004208505 0.0004658762</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m800-01" name="Kanto, M8 to 8.2, km 0 to 260">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.429 34.487 6.00 140.888 34.587 6.00 140.450 34.639 6.00 140.029 34.731 7.82 139.805 34.742 7.88 139.608 34.825 6.96 139.415 34.911 6.00 139.323 34.970 6.00 139.128 35.061 6.00 139.022 35.084 6.00 138.913 35.093 6.00 138.687 35.080 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>141.566 34.807 15.59 141.020 34.920 15.25 140.580 34.983 14.88 140.152 35.058 15.07 139.934 35.085 14.84 139.731 35.160 14.57 139.532 35.245 13.46 139.432 35.290 13.37 139.218 35.349 13.34 139.106 35.362 13.32 138.991 35.365 13.27 138.762 35.353 13.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>141.695 35.104 25.00 141.143 35.229 25.00 140.702 35.302 25.00 140.266 35.357 25.00 140.052 35.397 25.00 139.845 35.466 25.00 139.638 35.547 25.00 139.530 35.576 25.00 139.299 35.606 25.00 139.180 35.609 25.00 139.061 35.606 25.00 138.828 35.593 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0003561126 0.0005671722</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m800-02" name="Kanto, M8 to 8.2, km 0 to 309">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.948 34.358 6.00 141.532 34.468 6.00 140.888 34.587 6.00 140.450 34.639 6.00 140.029 34.731 7.82 139.805 34.742 7.88 139.608 34.825 6.96 139.415 34.911 6.00 139.323 34.970 6.00 139.128 35.061 6.00 139.022 35.084 6.00 138.913 35.093 6.00 138.687 35.080 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.088 34.670 15.75 141.670 34.785 15.65 141.020 34.920 15.25 140.580 34.983 14.88 140.152 35.058 15.07 139.934 35.085 14.84 139.731 35.160 14.57 139.532 35.245 13.46 139.432 35.290 13.37 139.218 35.349 13.34 139.106 35.362 13.32 138.991 35.365 13.27 138.762 35.353 13.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.220 34.961 25.00 141.800 35.080 25.00 141.143 35.229 25.00 140.702 35.302 25.00 140.266 35.357 25.00 140.052 35.397 25.00 139.845 35.466 25.00 139.638 35.547 25.00 139.530 35.576 25.00 139.299 35.606 25.00 139.180 35.609 25.00 139.061 35.606 25.00 138.828 35.593 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>1.457359e-05 2.359995e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m800-03" name="Kanto, M8 to 8.2, km 57 to 309">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.948 34.358 6.00 141.532 34.468 6.00 140.888 34.587 6.00 140.450 34.639 6.00 140.029 34.731 7.82 139.805 34.742 7.88 139.608 34.825 6.96 139.415 34.911 6.00 139.323 34.970 6.00 139.293 34.984 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.088 34.670 15.75 141.670 34.785 15.65 141.020 34.920 15.25 140.580 34.983 14.88 140.152 35.058 15.07 139.934 35.085 14.84 139.731 35.160 14.57 139.532 35.245 13.46 139.432 35.290 13.37 139.399 35.299 13.36</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.220 34.961 25.00 141.800 35.080 25.00 141.143 35.229 25.00 140.702 35.302 25.00 140.266 35.357 25.00 140.052 35.397 25.00 139.845 35.466 25.00 139.638 35.547 25.00 139.530 35.576 25.00 139.494 35.581 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>1.997</ruptAspectRatio>
 <incrementalMFD minMag="8.05" binWidth="0.1"><occurRates>0.0001195362 0.0001956657</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
<complexFaultSource id="kanto_kanto_m820-01" name="Kanto, M8.2 to 8.5, km 0 to 309">
 <complexFaultGeometry>
  <faultTopEdge><gml:LineString><gml:posList>141.948 34.358 6.00 141.532 34.468 6.00 140.888 34.587 6.00 140.450 34.639 6.00 140.029 34.731 7.82 139.805 34.742 7.88 139.608 34.825 6.96 139.415 34.911 6.00 139.323 34.970 6.00 139.128 35.061 6.00 139.022 35.084 6.00 138.913 35.093 6.00 138.687 35.080 6.00</gml:posList></gml:LineString></faultTopEdge>
  <intermediateEdge><gml:LineString><gml:posList>142.088 34.670 15.75 141.670 34.785 15.65 141.020 34.920 15.25 140.580 34.983 14.88 140.152 35.058 15.07 139.934 35.085 14.84 139.731 35.160 14.57 139.532 35.245 13.46 139.432 35.290 13.37 139.218 35.349 13.34 139.106 35.362 13.32 138.991 35.365 13.27 138.762 35.353 13.03</gml:posList></gml:LineString></intermediateEdge>
  <faultBottomEdge><gml:LineString><gml:posList>142.220 34.961 25.00 141.800 35.080 25.00 141.143 35.229 25.00 140.702 35.302 25.00 140.266 35.357 25.00 140.052 35.397 25.00 139.845 35.466 25.00 139.638 35.547 25.00 139.530 35.576 25.00 139.299 35.606 25.00 139.180 35.609 25.00 139.061 35.606 25.00 138.828 35.593 25.00</gml:posList></gml:LineString></faultBottomEdge>
 </complexFaultGeometry>
 <magScaleRel>StrasserInterface</magScaleRel>
 <ruptAspectRatio>2.285</ruptAspectRatio>
 <incrementalMFD minMag="8.25" binWidth="0.1"><occurRates>0.0001348269 0.0001078198 2.279156e-05</occurRates></incrementalMFD>
 <rake>90.0</rake>
</complexFaultSource>
</sourceGroup>
</sourceModel>
</nrml>
